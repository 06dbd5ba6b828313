local function insert(item, items)
  if not items or item <= items[1] then return { item, items } end
  return { items[1], insert(item, items[2]) }
end
local function sort(items)
  return items and insert(items[1], sort(items[2]))
end
local function scrambled(n)
  if n == 0 then return nil end
  return { n * 7919 % 1009, scrambled(n - 1) }
end
local total = 0
for _ = 1, 40 do
  local items, place = sort(scrambled(500)), 1
  while items do
    total, items, place = total + place * items[1], items[2], place + 1
  end
end
print(string.format("%d", total))
