-- The figure of each view, as the page exports it. A view gives its LaTeX in `format`, and any
-- that is to follow; or nothing, if it has no export.
local json = require 'json'
local null = json.null
local reading = require 'reading'
local setOf, trim, fail = reading.setOf, reading.trim, reading.fail
local isOn, numberOf, itemsOf = reading.isOn, reading.numberOf, reading.itemsOf
local engine = require 'engine'
local run, request, ask = engine.run, engine.request, engine.ask
local rowOf, findRow = engine.rowOf, engine.findRow

--- The text whose names the screen would show, if any.
local function namesFrom(options)
  if options.view == 'reduce' and isOn(options, 'fold') then return options.text end
  if not isOn(options, 'names') or options.start then return nil end
  for _, text in ipairs { options.text, options.right } do
    if ask { op = 'definitions', source = text }.abbreviates then return text end
  end
end

--- Settles the system: by default the last that a text defines, or else λμ.
local function nameSystem(options)
  for _, text in ipairs { options.start or options.text, options.goal or options.right } do
    local defined = text:find 'rules' and ask { op = 'definitions', source = text }
    if defined and defined.usesRules and not options.rulesFrom then
      local last = defined.systems[#defined.systems]
      options.rulesFrom, options.system = text, options.system or last and last.name
    end
  end
  options.system = options.system or 'lambda-mu'
end

local function exported(options, format, kind, figure, marked)
  local question = { op = 'export', format = format, namesFrom = namesFrom(options), marked = marked }
  question[kind], question.rulesFrom = figure, options.rulesFrom
  return ask(question).text
end

--- A text that ends with a new line is never taken for the name of a file.
local function printed(options, format, arguments, ...)
  local all = pandoc.List(arguments) .. (isOn(options, 'names') and { '--names' } or {})
  all:extend { '--format', format, '--' }
  for _, operand in ipairs { ... } do all:insert(operand .. '\n') end
  return run(all, '')
end

--- As on the screen, a typical instance stands in for a schema.
local function instantiate(options)
  if options.view == 'check' or options.view == 'sheet' or isOn(options, 'assume') then return end
  if not (options.text .. (options.right or '')):find 'schemas' then return end
  local question = { op = 'instance', instance = numberOf(options, 'instance'), right = options.right }
  question[options.right and 'left' or 'source'] = options.text
  local sources = (ask(question).instance or {}).sources or {}
  options.text = sources.source or sources.left or options.text
  options.right = sources.right or options.right
end

local function asking(op, options, fields)
  fields.op, fields.system, fields.eta = op, options.system, isOn(options, 'eta')
  fields.rulesFrom = options.rulesFrom
  return fields
end

local function choiceOf(item)
  local node, rule, match = item:match '^(%d+)%.([^.]+)%.(%d+)$'
  if not node then node, rule = item:match '^(%d+)%.([^.]+)$' end
  if node then return { at = tonumber(node), rule = rule, match = match and tonumber(match) } end
  return item == '_' and null or item:match '^%d+$' and tonumber(item)
end

--- `marked` gets the redex, which no name may hide, for the line that the step leaves.
local function extend(chain, system, step, marked)
  if marked then
    while #marked < #chain.steps do marked[#marked + 1] = {} end
    marked[#marked + 1] = { step.node }
  end
  local arrow = (findRow('systems', system) or {}).arrow or '→'
  chain.steps[#chain.steps + 1] = { arrow = arrow, label = step.rule, text = step.object.text }
end

--- Begins with the way from the object as it was written to the plain form that stands in for it.
local function chainFrom(given, start)
  if not given then return { start = start.text, steps = {} } end
  return { start = given.text, steps = { { arrow = '→*', label = '', text = start.text } } }
end

local views = {}

function views.reduce(options, format, remark)
  local choices = itemsOf(options.choices, choiceOf)
  local runs = isOn(options, 'run', #choices == 0)
  local reach = math.min(numberOf(options, 'reach') or 0, 2)
  local question = asking('trace', options, {
    source = options.text,
    strategy = options.strategy,
    choices = choices,
    maxSteps = runs and math.max(#choices, ({ 100, 1000, 10000 })[reach + 1]) or #choices,
    maxSize = #options.text + ({ 2000, 8000, 50000 })[reach + 1],
    unfold = options.unfolded ~= nil,
  })
  local trace = ask(question)
  local chain, marked = chainFrom(trace.given, trace.start), {}
  local unfolded = setOf((options.unfolded or ''):gsub(',', ' '))
  for line, step in ipairs(trace.steps) do
    local parts = unfolded[tostring(line)] and step.unfolded
    for _, part in ipairs(parts or { step }) do
      extend(chain, parts and 'lambda-m' or question.system, part, marked)
    end
  end
  if trace.sequel and isOn(options, 'sequel') then
    local sequel, last = trace.sequel, chain.steps[#chain.steps]
    question.system, question.eta, question.choices = sequel.system, sequel.eta, nil
    question.source, question.maxSteps = last and last.text or chain.start, nil
    trace = ask(question)
    for _, step in ipairs(trace.steps) do extend(chain, sequel.system, step, marked) end
  end
  local isCut = runs and trace.status:match 'limit$'
  if isCut then
    remark(('The trace is cut after %d steps. “reach” raises the limit.'):format(#chain.steps))
  end
  return exported(options, format, 'chain', chain, marked), isCut and 'And so on.'
end

function views.plain(options, format)
  return printed(options, format, { 'plain' }, options.text)
end

function views.equivalence(options, format, remark)
  if options.panel and options.panel ~= 'derivation' then
    remark('The derivation stands in for the panel “' .. options.panel .. '”.')
  end
  local arguments = pandoc.List { 'equiv', '--theory', options.theory }
  if isOn(options, 'convert') then
    local row = findRow('systems', options.system)
    local builtIn = row and (pandoc.List(row.rules):includes 'rho' and 'parigot' or 'lambda-mu')
    arguments = pandoc.List { 'convertible', '--system', builtIn or options.system }
    if isOn(options, 'eta') then arguments:insert '--eta' end
  end
  return printed(options, format, arguments, options.text, options.right or '')
end

function views.correspondence(options, format)
  local all = printed(options, format, { 'correspond' }, options.text, options.right or '')
  -- The command follows the square with a chain for each of its edges.
  return all:match(format == 'beamer' and '^.-\\end{frame}' or '^.-\\end{tikzcd}\\%]')
end

local function pickOf(item)
  local side, choice = ({ l = 'left', r = 'right' })[item:sub(1, 1)], choiceOf(item:sub(2))
  if not side or not choice or choice == null then return nil end
  if type(choice) == 'number' then choice = { at = choice } end
  return { side = side, node = choice.at, rule = choice.rule, match = choice.match }
end

function views.bisimulation(options, format, remark)
  if isOn(options, 'assume') then return nil end
  local theory = rowOf('theories', options.theory)
  if theory.isBisimulation == nil or theory.system ~= options.system or isOn(options, 'eta') then
    remark('The paper claims nothing of ' .. theory.title .. ' under these steps.')
  end
  local function about(op, fields)
    fields.theory, fields.depth = options.theory, numberOf(options, 'depth')
    return ask(asking(op, options, fields))
  end
  local pair = { left = options.text, right = options.right or '', maxSquares = 0 }
  local result = about('bisimulation', pair)
  local picks = itemsOf(options.squares, pickOf)
  for _, square in ipairs(#picks == 0 and result.counterexample or {}) do
    local step = square.step
    picks:insert { side = square.side, node = step.node, rule = step.rule, match = step.match }
  end

  local ladder, row = { rungs = {} }, {}
  local function rung(verdict)
    local name = verdict == 'unknown' and '' or options.theory
    table.insert(ladder.rungs, { theory = name, related = verdict == 'equivalent' })
  end
  local descends = result.given.left or result.given.right
  for _, side in ipairs { 'left', 'right' } do
    ladder[side] = chainFrom(descends and (result.given[side] or result[side]), result[side])
    row[side] = result[side].text
  end
  if descends then rung(result.related) end
  rung(result.topRelated)
  for at, pick in ipairs(picks) do
    pick.left, pick.right = row.left, row.right
    local square = about('square', pick)
    local candidates = square.candidates or {}
    local candidate = candidates[(numberOf(options, 'candidate') or 0) + 1] or candidates[1]
    for _, side in ipairs { 'left', 'right' } do
      local step = side == square.side and square.step or square.partner or candidate and candidate.step
      if step then
        extend(ladder[side], options.system, step)
        row[side] = step.object.text
      end
    end
    if square.partner or candidate then rung(square.partner and 'equivalent' or candidate.verdict) end
    if not square.partner and at < #picks then fail 'No square can stand under a broken one.' end
  end
  return exported(options, format, 'ladder', ladder)
end

function views.check(options, format)
  local question = asking('check', options, { source = options.text, theory = options.theory })
  if options.start then
    local allowed = itemsOf(options.allowed, trim)
    question.exercise = {
      start = options.start, goal = options.goal, allowed = allowed,
      system = question.system, eta = question.eta,
    }
  end
  local checked = request(question)
  if not checked.ok and checked.error.code ~= 'claim' then fail(checked.error.message) end
  if not checked.ok or checked.blocks then return nil end
  local chain = { start = checked.lines[1].object.text, steps = {} }
  local words
  for at = 2, #checked.lines do
    local line = checked.lines[at]
    if line.arrow:find '∼' then return nil end
    chain.steps[at - 1] = { arrow = line.arrow, label = line.label, text = line.object.text }
    if line.verdict ~= 'valid' and not words then
      words = 'Step ' .. at - 1 .. (line.verdict == 'wrong' and ' is wrong.' or ' is undecided.')
    end
  end
  if checked.goal and not checked.solved then
    local goal = exported(options, 'latex', 'chain', { start = checked.goal.text, steps = {} })
    words = (words or '') .. ' The goal is\n' .. goal
  end
  return exported(options, format, 'chain', chain), words
end

function views.graph(options, format, remark)
  remark 'The command draws no graph, so the term stands in for it.'
  return printed(options, format, { 'parse' }, options.text)
end

--- Its text stands in for it, and that is handed out.
function views.sheet(options)
  options.text = ask { op = 'redact', sheet = options.text }.text
end

return {
  views = views,
  instantiate = instantiate,
  nameSystem = nameSystem,
}
