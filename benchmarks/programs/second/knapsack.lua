local max = math.max
local capacity, best, seed = 20000, {}, 1
for room = 0, capacity do best[room] = 0 end
for _ = 1, 400 do
  seed = (seed * 75 + 74) % 65537
  local weight, worth = 20 + seed % 400, math.floor(seed / 100)
  for room = capacity, weight, -1 do
    best[room] = max(best[room], worth + best[room - weight])
  end
end
print(best[capacity])
