#include "codec/candidates.hpp"

#include "support/symbol_io.hpp"
#include "wire/frame_map.hpp"

#include <algorithm>
#include <utility>

namespace rslist::detail {
namespace {

/// Takes canonical codewords to the wire, one at a time.
class Sender {
public:
    explicit Sender(const CodeModel& model) : map_{model, 1}, room_(map_.word_bytes()) {}

    void word(std::span<const Symbol> codeword, std::vector<Symbol>& out) {
        out.resize(map_.frame_length());
        map_.scatter(narrowed(codeword), 0, out);
    }

    void message(std::span<const Symbol> codeword, std::vector<Symbol>& out) {
        out.resize(map_.message_length());
        map_.model().canonical().extract_message(narrowed(codeword), {});
        map_.scatter_message(room_.data(), 0, out);
    }

private:
    void* narrowed(std::span<const Symbol> codeword) {
        write_symbols(codeword.data(),
                      {room_.data(), codeword.size(), map_.model().canonical().width()});
        return room_.data();
    }

    FrameMap map_;
    std::vector<std::byte> room_;
};

} // namespace

CandidateList as_sent(const CodeModel& model, const Listing& listing) {
    Sender sender{model};
    std::vector<Candidate> candidates(listing.codewords.size());
    auto tied = candidates.begin();
    for (std::size_t i = 0; i < candidates.size(); ++i) {
        const Codeword& codeword = listing.codewords[i];
        Candidate& candidate = candidates[i];
        sender.message(codeword.symbols, candidate.message);
        sender.word(codeword.symbols, candidate.codeword);
        for (const Index position : codeword.errors) {
            candidate.positions.push_back(model.place_of(position));
        }
        std::ranges::sort(candidate.positions);
        candidate.confidence = codeword.confidence;
        candidate.accepted = codeword.accepted;
        if (i + 1 == candidates.size() || listing.codewords[i + 1].score != codeword.score) {
            const auto end = candidates.begin() + static_cast<std::ptrdiff_t>(i + 1);
            std::ranges::sort(std::exchange(tied, end), end, {}, &Candidate::codeword);
        }
    }
    return {listing.result, std::move(candidates)};
}

Accept on_codewords(const CodeModel& model, Accept accept) {
    if (!accept) {
        return {};
    }
    return [accept = std::move(accept), sender = Sender{model},
            message = std::vector<Symbol>{}](std::span<const Symbol> codeword) mutable {
        sender.message(codeword, message);
        return accept(message);
    };
}

} // namespace rslist::detail
