-- The code blocks marked `lambda-m`, their options, and what is said about a bad one.

local function setOf(words)
  local set = {}
  for word in words:gmatch '%S+' do set[word] = true end
  return set
end

local optionNames = setOf [[
  view source right system eta theory strategy choices run sequel reach unfolded jump fold names
  types convert panel moves squares depth detail edges candidate merge budget expanded assume without
  effort instance chain sheet answers role tour start goal allowed hints editable theme playground
  translation
]]

local function trim(text) return text:match '^%s*(.*%S)' or '' end
local function fail(message) error(message, 0) end
local function warn(message) io.stderr:write('[WARNING] lambda-m: ', message, '\n') end

local function isFigure(block) return block.t == 'CodeBlock' and block.classes:includes 'lambda-m' end

--- The options of a block, with its text as `text`. web/src/embed/written.ts reads them alike.
local function optionsOf(block)
  local options, written = {}, {}
  for name, value in pairs(block.attributes) do options[name:gsub('^data%-', '')] = value end
  local text = block.text:gsub('^%s*\n', '') .. '\n'
  while text:match '^%s*#|' do
    local line, rest = text:match '^%s*#|([^\n]*)\n(.*)$'
    local name, value = line:match '^%s*([%w-]+)%s*:(.*)$'
    name = name or line:match '^%s*([%w-]+)%s*$'
    if not name then fail('“#|' .. line .. '” must have the form “#| name: value”.') end
    if not optionNames[name] then fail('There is no option “' .. name .. '”.') end
    value = trim(value or ''):gsub('^"(.*)"$', '%1')
    written[name] = written[name] and written[name] .. '\n' .. value or value
    options[name], text = written[name], rest
  end
  for name, value in pairs { view = 'reduce', theory = 'structural' } do
    options[name] = options[name] or value
  end
  local field = ({ check = 'chain', sheet = 'sheet' })[options.view] or 'source'
  options.text = text:match '%S' and text:sub(1, -2) or options[field] or ''
  return options
end

local function isOn(options, name, otherwise)
  local value = options[name]
  if value == nil then return otherwise or false end
  local flag = ({ [''] = true, ['1'] = true, ['true'] = true, ['0'] = false, ['false'] = false })[value]
  if flag == nil then fail('“' .. name .. '” must be 1 or 0, not “' .. value .. '”.') end
  return flag
end

local function numberOf(options, name)
  local value = options[name]
  if value and not value:match '^%d+$' then fail('“' .. name .. '” must be a whole number.') end
  return value and tonumber(value)
end

local function itemsOf(list, read)
  local items = pandoc.List()
  for item in (list or ''):gmatch '[^,]+' do
    items:insert(read(trim(item)) or fail('“' .. item .. '” does not belong in the list ' .. list))
  end
  return items
end

local function nameOf(block)
  local text = block.text:gsub('%s*#|[^\n]*\n', '')
  return 'the block “' .. pandoc.text.sub(trim(text):match '[^\n]*', 1, 60) .. '”'
end

--- Says which block an error is about.
local function guarded(convert)
  return function(block)
    if not isFigure(block) then return nil end
    local succeeded, result = pcall(convert, block)
    if succeeded then return result end
    io.stderr:write('lambda-m: In ', nameOf(block), ': ', tostring(result), '\n')
    os.exit(1)
  end
end

return {
  setOf = setOf,
  trim = trim,
  fail = fail,
  warn = warn,
  isFigure = isFigure,
  optionsOf = optionsOf,
  isOn = isOn,
  numberOf = numberOf,
  itemsOf = itemsOf,
  nameOf = nameOf,
  guarded = guarded,
}
