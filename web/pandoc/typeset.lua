-- Puts the figures into a document for LaTeX or Beamer.
local reading = require 'reading'
local trim, fail, warn = reading.trim, reading.fail, reading.warn
local optionsOf, nameOf, guarded = reading.optionsOf, reading.nameOf, reading.guarded
local figures = require 'figures'
local views, instantiate = figures.views, figures.instantiate
local verbatim = require 'verbatim'

local function latex(text) return pandoc.RawBlock('latex', text) end

local preamble = pandoc.List {
  '\\usepackage{amsmath,amssymb,stmaryrd,graphicx}',
  '\\newsavebox{\\lambdambox}\\newcommand{\\lambdamfit}[1]{\\begin{center}\\sbox{\\lambdambox}{#1}'
    .. '\\ifdim\\wd\\lambdambox>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox{\\lambdambox}}'
    .. '\\else\\usebox{\\lambdambox}\\fi\\end{center}}',
}

local function need(line)
  if not preamble:includes(line) then preamble:insert(line) end
end

--- An export is set for the whole width of a slide, which a column or a list does not have.
local function fitted(text)
  return (text
    :gsub('\\begin{alignat%*}(.-)\\end{alignat%*}', '\\lambdamfit{$\\begin{alignedat}%1\\end{alignedat}$}')
    :gsub('\\%[(\\begin{tikzcd}.-\\end{tikzcd})\\%]', '\\lambdamfit{%1}'))
end

--- The overlays of an export count from 1. On a slide they follow its pauses, and precede the next.
local function afterPauses(frame)
  local last = 1
  local function relative(before, overlay)
    last = math.max(last, tonumber(overlay))
    return before .. '.(' .. overlay .. ')'
  end
  frame = frame:gsub('(\\uncover<)(%d+)', relative):gsub('(from slide=)(%d+)', relative)
  return fitted(frame) .. '\\addtocounter{beamerpauses}{' .. last - 1 .. '}'
end

local linesOnSlide = 14

--- A list of blocks for each slide that the figure takes.
local function pagesOf(block)
  local options = optionsOf(block)
  local function remark(message) warn('In ' .. nameOf(block) .. ': ' .. message) end
  local view = views[options.view] or fail('There is no view “' .. options.view .. '”.')
  figures.nameSystem(options)
  instantiate(options)
  local text, words = view(options, FORMAT == 'beamer' and 'beamer' or 'latex', remark)
  if not text then
    remark 'This has no LaTeX export, so its text stands in for it.'
    local whole = options.text .. (options.right and '\n' .. options.right or '')
    need(verbatim.definition)
    local parts = verbatim.asText(whole, FORMAT == 'beamer' and linesOnSlide or nil)
    return parts:map(function(part) return { latex(part) } end)
  end
  for line in text:gmatch '%% Preamble: ([^\n]*)' do need(line) end
  text = ('\n' .. text):gsub('\n%%[^\n]*', '')

  local pages = pandoc.List()
  if FORMAT == 'beamer' then
    for before, frame in text:gmatch '(.-)\\begin{frame}(.-)\\end{frame}' do
      -- What an export defines before a frame has a `#`, which cannot stand in one.
      if before:match '%S' then need(trim(before)) end
      if frame:match '^%s*\\par' and #pages > 0 then
        pages[#pages]:insert(latex(frame)) -- Sentences stay with their figure.
      else
        pages:insert(pandoc.List { latex(afterPauses(frame)) })
      end
    end
  else
    pages:insert(pandoc.List { latex('\\begingroup\\allowdisplaybreaks' .. text .. '\\endgroup') })
  end
  if words then pages[#pages]:insert(latex(words)) end
  if block.identifier ~= '' then pages[1] = { pandoc.Div(pages[1], { id = block.identifier }) } end
  return pages
end

--- Pandoc's rule: the highest level of heading that has content directly under it.
local function slideLevelOf(blocks)
  local level = 6
  for at, block in ipairs(blocks) do
    local following = blocks[at + 1] and blocks[at + 1].t or 'Header'
    if block.t == 'Header' and following ~= 'Header' and following ~= 'HorizontalRule' then
      level = math.min(level, block.level)
    end
  end
  return PANDOC_WRITER_OPTIONS.slide_level or level
end

--- So many rows leave room for a title and some sentences. Beamer sets a frame that may shrink at
--- its top, so a frame is made one only if it has more.
local fewRows = 6

local function rowsIn(page)
  local rows = 0
  pandoc.Div(page):walk {
    RawBlock = function(raw)
      local _, breaks = raw.text:gsub('\\\\\n', '')
      rows = rows + 1 + breaks * (raw.text:find 'tikzcd' and 2 or 1)
    end,
  }
  return rows
end

--- A long figure goes on in further frames of the same title, and a frame that is too full shrinks.
local function withLatex(blocks)
  local level, result, heading = slideLevelOf(blocks), pandoc.List(), nil
  local rows = 0
  local function place(page)
    rows = rows + rowsIn(page)
    local isFrame = FORMAT == 'beamer' and heading and heading.level == level
    local classes = isFrame and rows > fewRows and heading.classes
    if classes and not classes:includes 'allowframebreaks' and not classes:includes 'shrink' then
      classes:insert 'shrink'
    end
    return page
  end
  local nested = guarded(function(block)
    local all = pandoc.List()
    for _, page in ipairs(pagesOf(block)) do all:extend(place(page)) end
    return all
  end)
  local function add(block)
    if block.t == 'Header' and block.level <= level then heading, rows = block, 0 end
    if block.t == 'HorizontalRule' then heading, rows = nil, 0 end
    result:insert(block)
  end
  for _, block in ipairs(blocks) do
    local pages = guarded(pagesOf)(block)
    if not pages then add(block:walk { CodeBlock = nested }) end
    for at, page in ipairs(pages or {}) do
      if at > 1 and heading and heading.level == level then
        add(pandoc.Header(level, heading.content, pandoc.Attr('', heading.classes)))
      elseif at > 1 then
        add(pandoc.HorizontalRule())
      end
      result:extend(place(page))
    end
  end
  return result
end

return {
  withLatex = withLatex,
  preamble = preamble,
}
