// Follows leads through a stream in the order of their positions, and settles each as soon as its
// frame and the horizon have come. No decision reads further, so none depends on the chunks.
#pragma once

#include "link/stream/appraisal.hpp"
#include "link/stream/frame_edges.hpp"
#include "link/stream/link_guess.hpp"

#include <utility>

namespace rslist::detail {

class Synchroniser {
public:
    Synchroniser(const Link& link, const DecoderOptions& options, std::size_t threads);
    Synchroniser(const Synchroniser&) = delete;
    Synchroniser& operator=(const Synchroniser&) = delete;
    ~Synchroniser() = default;

    void push(const SoftInput& values);
    void flush();
    [[nodiscard]] std::vector<FrameReport> take_frames() { return std::exchange(frames_, {}); }

    [[nodiscard]] std::uint64_t values() const noexcept { return pushed_; }
    [[nodiscard]] std::optional<Link> likelier_link() const;

private:
    static constexpr StreamPosition far = std::int64_t{1} << 62U;

    /// A frame that failed, with a marker inside it that may prove to be the true one.
    struct Doubted {
        FrameReport report;
        FramePlace place;
        float evidence;
    };

    /// What flush() forgets.
    struct Progress {
        std::uint64_t base = 0;           ///< The offset of position 0.
        StreamPosition searched = 0;      ///< Every sighting before it is among the leads, or done.
        StreamPosition stream_end = far;  ///< Known on flush().
        StreamPosition reported = -far;   ///< The position of the last frame.
        StreamPosition free_from = -far;  ///< The end of the last frame.
        StreamPosition foreseen = -far;   ///< Trials have been prepared up to here.
        StreamPosition crowded_to = -far; ///< A clear marker follows closely on any before it.
        StreamPosition credited = 0;      ///< The position up to which `credit` was earned.
        double credit = 0;                ///< Work that failures may still take, in first passes.
        std::deque<Lead> leads{};
        std::optional<FramePlace> tried_unsearched{}; ///< The search must not offer it again.
        std::optional<Doubted> doubted{};
    };

    // synchroniser.cpp: the order of the work.
    void restart();
    void drain();
    void make_room();
    void advance();
    bool search_on();
    void add_lead(const Lead& lead);
    void skip_to(StreamPosition position);
    [[nodiscard]] Lead lead_at(const FramePlace& place, LeadOrigin origin) const;
    [[nodiscard]] bool is_clear(float strength) const noexcept;
    [[nodiscard]] bool is_complete(StreamPosition position) const noexcept;
    [[nodiscard]] std::optional<Sighting> clear_sighting(StreamPosition from, StreamPosition to,
                                                         float least);
    void foresee(const Trial& first);

    // settlement.cpp: what becomes of one lead.
    [[nodiscard]] bool can_afford(const Lead& lead);
    [[nodiscard]] bool is_rescue_rash(const Lead& lead, const Trial& trial);
    void settle(const Lead& lead);
    [[nodiscard]] bool is_real(const Lead& lead, const Appraisal& appraisal,
                               const FrameReport& report) const;
    [[nodiscard]] EdgeVerdict verdict_on(const Lead& lead, const Appraisal& appraisal,
                                         const Outcome& outcome);
    void look_back(const FramePlace& place);
    void accept(const Lead& lead, const Appraisal& appraisal, Outcome outcome);
    void note_failure(const Lead& lead, const Appraisal& appraisal, FrameReport report);
    void release_doubted();
    void report(FrameReport report, const FramePlace& place);

    LinkFormat format_;
    Framing framing_;
    MarkerSearch search_;
    SignalChecks checks_;
    FrameEdges edges_;
    KeptStretches kept_;
    Crc crc_;
    StreamPosition edge_reach_; ///< Values before a lead that settling it may read.
    ValueBuffer values_;
    Trials trials_;

    Progress progress_;
    std::uint64_t pushed_ = 0;
    bool has_decoded_ = false;
    std::vector<FrameReport> frames_;
};

} // namespace rslist::detail
