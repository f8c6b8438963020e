-- Puts the figures into a document for a browser.
local reading = require 'reading'
local optionsOf = reading.optionsOf

local function escaped(text)
  return (text:gsub('[&<>"\n]', function(sign) return '&#' .. sign:byte() .. ';' end))
end

--- The page needs no command, so there is none to take such lines out.
local function warnOfSecrets(options)
  local text = options.view == 'sheet' and options.text or options.sheet or ''
  for word in ('\n' .. text:lower()):gmatch '\n%s*(%a+):?[ \t]' do
    if word == 'secret' or word == 'answer' then
      return reading.warn('A sheet has ' .. word .. ' lines, which anyone can read in the source of '
        .. 'the page. Use the block that “Share with students” writes.')
    end
  end
end

--- As raw HTML, the block gets no line numbers or buttons, and no template indents it.
local function asHtml(block, playground)
  warnOfSecrets(optionsOf(block))
  local attributes = pandoc.List()
  local function add(name, value) attributes:insert(' ' .. name .. '="' .. escaped(value) .. '"') end
  add('class', table.concat(block.classes, ' '))
  if block.identifier ~= '' then add('id', block.identifier) end
  if not optionsOf(block).playground then add('data-playground', playground) end
  for name, value in pairs(block.attributes) do
    add((name == 'style' or name:match '^data%-') and name or 'data-' .. name, value)
  end
  local html = '<pre' .. table.concat(attributes) .. '><code>' .. escaped(block.text) .. '</code></pre>'
  return pandoc.RawBlock('html', html)
end

--- The script goes into the page itself, which then works wherever it is moved to.
local function scriptTag(address)
  if address then return '<script src="' .. escaped(address) .. '"></script>' end
  local path = pandoc.path.join { pandoc.path.directory(PANDOC_SCRIPT_FILE), 'element.js' }
  local file = io.open(path, 'rb')
  if not file then
    io.stderr:write('lambda-m: There is no ', path, '. Put element.js beside the filter, ',
      'or give its address as lambda-m-script in the metadata.\n')
    os.exit(1)
  end
  local script = file:read('a'):gsub('[%c%%#"&<]', function(sign)
    return ('%%%02X'):format(sign:byte())
  end)
  file:close()
  return '<script src="data:text/javascript,' .. script .. '"></script>'
end

return {
  asHtml = asHtml,
  scriptTag = scriptTag,
}
