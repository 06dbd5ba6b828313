#include "support/memory.hpp"

#include <algorithm>

#include "support/error.hpp"

namespace funarg {

Memory::Allowance::Allowance(std::size_t bytes) {
  ceiling_ = in_use_ + std::min(bytes, std::numeric_limits<std::size_t>::max() - in_use_);
}

void Memory::exhausted() {
  throw Error(ErrorKind::limit, "the program needs more memory than --max-memory allows");
}

Memory::FreeBlock* Memory::carve_blocks(std::size_t block_size) {
  constexpr std::size_t blocks = 256;
  auto* chunk = static_cast<std::byte*>(::operator new(blocks* block_size));
  FreeBlock* list = nullptr;
  for (std::size_t i = blocks; i-- > 0;) list = new (chunk + i * block_size) FreeBlock{list};
  return list;
}

}  // namespace funarg
