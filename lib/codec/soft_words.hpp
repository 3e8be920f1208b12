#pragma once

#include "decoder/engine.hpp"
#include "decoder/soft/evidence.hpp"
#include "wire/frame_map.hpp"
#include "wire/soft_values.hpp"

namespace rslist::detail {

/// One frame of soft values, as evidence on each of its canonical words in turn.
class SoftWords final : public SoftSource {
public:
    explicit SoftWords(const FrameMap& map);

    /// Takes a frame with `each` values a place, and its erasures, which count from `origin`.
    /// Throws Error for a value that is out of range.
    void load(const SoftInput& soft, std::size_t each, Positions erasures, std::size_t origin);
    /// The frame's hard decisions, as on the wire.
    [[nodiscard]] SymbolSpan decisions() noexcept { return frame_.decisions(); }

    /// Turns to word `index`, which holds its decisions and erasures.
    void select(std::size_t index, const CanonicalWord& word);
    [[nodiscard]] std::span<const Index> uninformed() override { return uninformed_; }
    [[nodiscard]] const Evidence& evidence() override;

private:
    void gather_values();

    FrameMap map_;
    SoftFrame frame_;
    SoftKind kind_ = SoftKind::llr;
    std::vector<bool> erased_;
    std::size_t index_ = 0;
    const CanonicalWord* word_ = nullptr;
    std::vector<Index> uninformed_;
    Evidence evidence_;
    std::vector<float> scratch_;
};

} // namespace rslist::detail
