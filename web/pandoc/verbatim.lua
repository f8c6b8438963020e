-- Any text as LaTeX, for a block that has no export. Comments may have any character at all.
local engine = require 'engine'

--- Signs, as maths. The engine sets the letters.
local signs = {}
for sign, latex in ([[
  → \rightarrow ← \leftarrow ⟶ \longrightarrow ⟵ \longleftarrow ↔ \leftrightarrow ↓ \downarrow
  ↠ \twoheadrightarrow ↞ \twoheadleftarrow ⇝ \rightsquigarrow ↝ \rightsquigarrow
  ⇜ \text{\reflectbox{$\rightsquigarrow$}} ⇒ \Rightarrow ⇐ \Leftarrow ⇔ \Leftrightarrow ↦ \mapsto
  ≃ \simeq ≅ \cong ≈ \approx ∼ \sim ≡ \equiv ≠ \neq ≔ \mathord:{=} ≜ \triangleq
  ≝ \overset{\text{def}}{=} ∷ \mathord:\mathord: ∈ \in ∉ \notin ⊆ \subseteq ∪ \cup ∩ \cap ∅ \emptyset
  ∀ \forall ∃ \exists ⊢ \vdash ∘ \circ ∗ \ast ∞ \infty ⋯ \cdots □ \square ⊡ \boxdot
  ⦃ \{\!| ⦄ |\!\} ⟨ \langle ⟩ \rangle 〈 \langle 〉 \rangle 〈 \langle 〉 \rangle
  ∖ \setminus ⧵ \setminus ⧹ \setminus
  ╲ \setminus ˆ \hat{\phantom{x}} ″ {}'' ‴ {}''' ⁗ {}''''
  ℂ \mathbb{C} ℕ \mathbb{N} ℙ \mathbb{P} ℚ \mathbb{Q} ℝ \mathbb{R} ℤ \mathbb{Z}
  ᵢ {}_i ⱼ {}_j ₖ {}_k ₘ {}_m ₙ {}_n ᵥ {}_v
]]):gmatch '(%S+) (%S+)' do signs[sign] = latex end
for digit = 0, 9 do signs[utf8.char(0x2080 + digit)] = '{}_' .. digit end

--- \lambdamchar{character}{its code}{a stand-in}: the character itself, if the font has it.
local definition = [[
\newcommand{\lambdamchar}[3]{\ifdefined\Umathcode\iffontchar\font"#2 #1\else#3\fi
  \else\sbox\lambdambox{\tracinglostchars=0 \ifcsname u8:\detokenize{#1}\endcsname#1\fi}%
  \ifdim\wd\lambdambox>0pt #1\else#3\fi\fi}]]

local function isMark(code) return code >= 0x300 and code <= 0x36F or code == 0x20D7 end

--- Latin letters and punctuation, which a text font sets better than maths does.
local function isProse(code)
  return code >= 0xA1 and code < 0x250 or code >= 0x1E00 and code < 0x1F00
    or code >= 0x2010 and code <= 0x2027 or code >= 0xFB00 and code <= 0xFB04
end

--- The characters of a line, each with the accents that follow it.
local function charactersOf(line)
  local characters = {}
  for _, code in utf8.codes(line) do
    if code >= 0xFF01 and code <= 0xFF5E then code = code - 0xFEE0 end -- full-width forms
    local at = #characters + (isMark(code) and #characters > 0 and 0 or 1)
    characters[at] = (characters[at] or '') .. utf8.char(code)
  end
  return characters
end

local function asciiLatex(character)
  if character:match '^%w$' then return character end
  if character:match '^%s$' then return '\\ ' end
  return character:match '^%p$' and '{\\char' .. character:byte() .. '}'
end

--- By character. Where there is no symbol, the engine gives the code point, as in any export.
local function latexFor(lines)
  local set, asked = {}, pandoc.List()
  for _, line in ipairs(lines) do
    for _, character in ipairs(line) do
      if set[character] == nil then
        local sign = signs[character]
        set[character] = asciiLatex(character) or sign and '$' .. sign .. '$' or false
        if not set[character] then asked:insert(character) end
      end
    end
  end
  if #asked == 0 then return set end
  local answer = engine.ask { op = 'latex', text = table.concat(asked, '\n') .. '\n' }
  local answers = answer.text:gmatch '(.-)\n'
  for _, character in ipairs(asked) do
    local latex, code = '\\ensuremath{' .. answers() .. '}', utf8.codepoint(character)
    local isCodePoint = latex:find '\\mathtt'
    if isCodePoint then latex = latex .. '\\allowbreak{}' end
    if utf8.len(character) == 1 and code >= 0xA1 and (isProse(code) or isCodePoint) then
      latex = ('\\lambdamchar{%s}{%X}{%s}'):format(character, code, latex)
    end
    set[character] = latex
  end
  return set
end

--- In parts of at `most` so many lines, if that is given.
local function asText(text, most)
  local lines = pandoc.List()
  for line in (text .. '\n'):gmatch '(.-)\n' do lines:insert(charactersOf(line)) end
  local set = latexFor(lines)
  local rows = lines:map(function(line)
    return '\\mbox{}' .. table.concat(pandoc.List(line):map(function(each) return set[each] end))
  end)
  local parts = pandoc.List()
  for first = 1, #rows, most or #rows do
    local part = table.concat(rows, '\\\\\n', first, math.min(first + (most or #rows) - 1, #rows))
    parts:insert('\\begin{flushleft}\\ttfamily\n' .. part .. '\n\\end{flushleft}\n')
  end
  return parts
end

return {
  asText = asText,
  definition = definition,
}
