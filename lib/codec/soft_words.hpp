#pragma once

#include "decoder/engine.hpp"
#include "decoder/soft/bits/bit_calibration.hpp"
#include "decoder/soft/evidence.hpp"
#include "decoder/soft/tones/power_calibration.hpp"
#include "wire/frame_map.hpp"
#include "wire/soft_values.hpp"

namespace rslist::detail {

/// Evidence with the shape of that map's words, and no values yet.
[[nodiscard]] Evidence evidence_for(const FrameMap& map);

/// One frame of soft values, as evidence on each of its canonical words in turn. The whole frame is
/// calibrated at once, in the order of the wire, and only when a word first needs it.
class SoftWords final : public SoftSource {
public:
    /// The map must outlive it, and may change between frames.
    explicit SoftWords(const FrameMap& map);

    /// Takes a frame and its erasures, which count from `origin`. Throws Error for a value that is
    /// out of range.
    void load(const SoftInput& soft, Positions erasures, std::size_t origin);
    /// The frame's hard decisions, as on the wire.
    [[nodiscard]] SymbolSpan decisions() noexcept { return frame_.decisions(); }

    /// Turns to word `index`, which holds its decisions and erasures.
    void select(std::size_t index, const CanonicalWord& word);
    [[nodiscard]] SoftKind kind() const override { return kind_; }
    [[nodiscard]] std::span<const Index> uninformed() const override { return uninformed_; }
    [[nodiscard]] bool is_constant(std::span<const Symbol> codeword) const override {
        return map_.is_constant(codeword, index_);
    }
    [[nodiscard]] std::size_t calibrate(bool hard_decoded) override;
    [[nodiscard]] const Evidence& evidence(std::size_t reading) override;

private:
    void gather_place(std::span<const float> values, Index position);
    /// Fills in a position that has no values: it is `certain` to be 0, or says nothing.
    void fill_position(Index position, bool certain);
    [[nodiscard]] std::span<float> values_at(Index position);

    const FrameMap& map_;
    SoftFrame frame_;
    SoftKind kind_ = SoftKind::llr;
    std::vector<bool> erased_;
    std::optional<BitCalibration> bits_;
    PowerCalibration powers_;
    std::size_t reading_count_ = 0; ///< 0 until the frame is calibrated.
    std::array<std::vector<float>, 2> readings_;

    std::size_t index_ = 0;
    const CanonicalWord* word_ = nullptr;
    std::vector<Index> uninformed_;
    Evidence evidence_;
};

} // namespace rslist::detail
