// libFuzzer's entry points for the target that RSLIST_FUZZ_TARGET names.
#include "fuzz/targets.hpp"

#include <cstdint>

namespace {

const rslist::fuzz::Target& target() {
    static const rslist::fuzz::Target chosen = rslist::fuzz::RSLIST_FUZZ_TARGET();
    return chosen;
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming): libFuzzer fixes these names.
extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t room);

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    target().run({reinterpret_cast<const char*>(data), size});
    return 0;
}

/// Now and then starts again from one of the target's seeds, so that no corpus is needed.
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t room, unsigned random) {
    constexpr unsigned period = 256;
    if (random % period == 0) {
        const std::string& seed = target().seeds[random / period % target().seeds.size()];
        return seed.copy(reinterpret_cast<char*>(data), room);
    }
    return LLVMFuzzerMutate(data, size, room);
}
// NOLINTEND(readability-identifier-naming)
