-- Questions to the command `lambda-m`.
local json = require 'json'
local reading = require 'reading'
local fail, warn = reading.fail, reading.warn

local command = 'lambda-m'

local function useCommand(path) command = path or command end

--- The exit codes 1 and 3 are answers too: "no" and "unknown".
local function run(arguments, input)
  local succeeded, result = pcall(pandoc.pipe, command, arguments, input)
  if succeeded then return result end
  local code = type(result) == 'table' and result.error_code
  if code == 1 or code == 3 then return result.output end
  if code then fail 'The command refused it, for the reason above.' end
  fail('LaTeX needs the command “' .. command .. '”, which could not be run. Put it on the PATH, '
    .. 'or give its path as lambda-m-command in the metadata.')
end

local function request(fields) return (json.decode(run({ 'json' }, json.encode(fields) .. '\n'), 1)) end

local function ask(fields)
  local response = request(fields)
  for _, warning in ipairs(response.warnings or {}) do warn(warning.message) end
  return response.ok and response or fail(response.error.message)
end

local calculus
local function findRow(kind, name)
  calculus = calculus or ask { op = 'calculus' }
  for _, row in ipairs(calculus[kind]) do
    if row.name == name then return row end
  end
end

local function rowOf(kind, name)
  return findRow(kind, name) or fail('“' .. name .. '” is none of the ' .. kind .. '.')
end

return {
  useCommand = useCommand,
  run = run,
  request = request,
  ask = ask,
  findRow = findRow,
  rowOf = rowOf,
}
