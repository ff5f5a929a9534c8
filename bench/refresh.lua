-- Refreshes in chains. Each line of the file, as load.lua has them, starts one, and each reply gives its next token.
-- The chains wait in one queue, since wrk does not say which connection a reply came on.
local waiting, first, last, seen = {}, 1, 0, {}
local method, path, headers, thread
-- Global, for `done` to read from the thread.
refused = 0

local function add(token)
  last = last + 1
  waiting[last], seen[token] = token, true
end

function setup(only)
  thread = only
end

function init(args)
  for line in io.lines(args[1]) do
    local kind, authorization, token
    method, path, kind, authorization, token = line:match("^(.-)\t(.-)\t(.-)\t(.-)\t.*refresh_token=([^&]+)")
    headers = { ["Content-Type"] = kind, Authorization = authorization }
    add(token)
  end
end

function request()
  -- The queue is empty only after refusals, which fail the run.
  local token = ""
  if first <= last then
    token, first = waiting[first], first + 1
  end
  return wrk.format(method, path, headers, "grant_type=refresh_token&refresh_token=" .. token)
end

function response(status, _, body)
  local token = body:match('"refresh_token":"([^"]+)"')
  if status == 200 and token and not seen[token] and body:find('"id_token":"', 1, true) then
    add(token)
  else
    refused = refused + 1
  end
end

function done(summary, latency)
  local errors = summary.errors
  io.write(string.format("RESULT %d %d %d %d %d %d\n", summary.requests, summary.duration, thread:get("refused"),
    errors.connect + errors.read + errors.write + errors.timeout, latency:percentile(50), latency:percentile(99)))
end
