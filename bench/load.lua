-- Sends the requests of a file in turn. Each line is method, path, content type, authorization and body, between tabs.
-- Given also a turn, a stride and a modulus, it numbers them as `Numbers` in harness.py does. The number then picks
-- the line, and stands for {n} in its path and body.
local requests, turn, stride, modulus = {}, 0, nil, nil

function init(args)
  if args[2] then
    turn, stride, modulus = tonumber(args[2]), tonumber(args[3]), tonumber(args[4])
  end
  for line in io.lines(args[1]) do
    local method, path, kind, authorization, body = line:match("^(.-)\t(.-)\t(.-)\t(.-)\t(.*)$")
    local headers = { ["Content-Type"] = kind, Authorization = authorization ~= "" and authorization or nil }
    body = body ~= "" and body or nil
    requests[#requests + 1] = stride and { method = method, path = path, headers = headers, body = body }
      or wrk.format(method, path, headers, body)
  end
end

function request()
  if not stride then
    turn = turn % #requests + 1
    return requests[turn]
  end
  turn = turn + 1
  local number = turn * stride % modulus
  local line, digits = requests[number % #requests + 1], string.format("%.0f", number)
  local path, body = (line.path:gsub("{n}", digits)), line.body and (line.body:gsub("{n}", digits))
  return wrk.format(line.method, path, line.headers, body)
end

function done(summary, latency)
  local errors = summary.errors
  io.write(string.format("RESULT %d %d %d %d %d %d\n", summary.requests, summary.duration, errors.status,
    errors.connect + errors.read + errors.write + errors.timeout, latency:percentile(50), latency:percentile(99)))
end
