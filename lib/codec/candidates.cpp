#include "codec/candidates.hpp"

#include "support/symbol_io.hpp"

#include <algorithm>
#include <utility>

namespace rslist::detail {

void* Sender::copy_of(ConstSymbolSpan codeword) {
    room_.resize(map_->word_bytes());
    with_width(codeword.width(), [&]<class T>(T /*type*/) {
        write_symbols(static_cast<const T*>(codeword.data()),
                      {room_.data(), codeword.size(), map_->model().canonical().width()});
    });
    return room_.data();
}

void* Sender::message_of(ConstSymbolSpan codeword) {
    map_->model().canonical().extract_message(copy_of(codeword), {});
    return room_.data();
}

void Sender::frame_message(ConstSymbolSpan codeword, std::size_t word, SymbolSpan message) {
    map_->scatter_message(message_of(codeword), word, message);
}

CandidateList Sender::candidates(const Listing& listing, std::size_t word) {
    const FrameMap alone = map_->only(word);
    std::vector<Candidate> candidates(listing.codewords.size());
    auto tied = candidates.begin();
    for (std::size_t i = 0; i < candidates.size(); ++i) {
        const Codeword& codeword = listing.codewords[i];
        Candidate& candidate = candidates[i];
        word_message(codeword.symbols, word, candidate.message);
        candidate.codeword.resize(alone.frame_length());
        alone.scatter(copy_of(codeword.symbols), 0, candidate.codeword);
        for (const Index position : codeword.errors) {
            candidate.positions.push_back(alone.places_of(0).places[position]);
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

} // namespace rslist::detail
