// A layout as a user would apply it by hand, around a code that has none.
#pragma once

#include "codec/channel.hpp"

namespace rslist::testing {

inline Indices counting(std::size_t count, std::size_t first = 0) {
    Indices indices(count);
    std::iota(indices.begin(), indices.end(), first);
    return indices;
}

inline bool holds(const Indices& indices, std::size_t index) {
    return std::ranges::find(indices, index) != indices.end();
}

/// The arguments of each step.
struct LayoutSteps {
    CyclicParameters plain; ///< At its shortened length.
    std::size_t shortened_by = 0;
    Indices parity{};
    Word mask{};
    Omissions omissions{};
    Indices order{};
    MessageOrder message_order = MessageOrder::interleaved;

    [[nodiscard]] Code code() const {
        CyclicParameters full = plain;
        full.n += shortened_by;
        full.k += shortened_by;
        // Changing the basis last shows that a mask stays as it is on the wire.
        full.dual_basis = false;
        return Code::cyclic(full)
            .shortened(plain.n)
            .with_parity(parity)
            .masked(mask)
            .omitting(omissions)
            .ordered(order)
            .with_message_order(message_order)
            .with_dual_basis(plain.dual_basis);
    }

    /// XORs the mask onto a symbol at that position of the plain word.
    [[nodiscard]] Symbol masked(Symbol symbol, std::size_t position) const {
        const std::size_t start = plain.n - mask.size();
        return position < start ? symbol : symbol ^ mask[position - start];
    }
};

/// One word of a frame, as positions of the plain word.
struct NaiveWord {
    Indices sent;  ///< In the order of the wire.
    Indices data;  ///< In the order of the message.
    Indices zeros; ///< Those of the layout, and those that a short word lacks.

    NaiveWord(const LayoutSteps& steps, std::size_t data_count) : zeros{steps.omissions.zeros} {
        const auto is_data = [&](std::size_t i) { return !holds(steps.parity, i); };
        const auto is_sent = [&](std::size_t i) { return !holds(steps.omissions.punctured, i); };
        Indices remaining;
        for (const std::size_t i : counting(steps.plain.n)) {
            if (!holds(zeros, i) && is_sent(i)) {
                remaining.push_back(i);
            }
            if (!holds(zeros, i) && is_data(i)) {
                data.push_back(i);
            }
        }
        for (const std::size_t i : steps.order) {
            sent.push_back(remaining[i]);
        }
        auto next = sent.begin();
        for (std::size_t& position : data) {
            if (is_sent(position)) {
                next = std::find_if(next, sent.end(), is_data);
                position = *next++;
            }
        }
        for (const std::size_t i : remaining) {
            if (is_data(i) && data.size() > data_count) {
                zeros.push_back(i);
                std::erase(data, i);
                std::erase(sent, i);
            }
        }
    }

    [[nodiscard]] bool allows(const Word& codeword) const {
        return std::ranges::all_of(zeros, [&](std::size_t i) { return codeword[i] == 0; });
    }
};

/// A frame whose message has any length that the layout allows.
class NaiveFrame {
public:
    NaiveFrame(const LayoutSteps& steps, std::size_t depth, std::size_t message_length)
        : steps_{steps}, shares_(depth) {
        for (std::size_t j = 0; j < message_length; ++j) {
            shares_[j % depth].push_back(j);
        }
        std::size_t start = 0;
        for (Indices& share : shares_) {
            words_.emplace_back(steps, share.size());
            length_ += words_.back().sent.size();
            if (steps.message_order == MessageOrder::blocks) {
                share = counting(share.size(), start);
                start += share.size();
            }
        }
    }

    [[nodiscard]] std::size_t depth() const { return words_.size(); }
    [[nodiscard]] std::size_t length() const { return length_; }
    [[nodiscard]] const NaiveWord& word(std::size_t w) const { return words_[w]; }
    /// The plain position that a place of the frame carries.
    [[nodiscard]] std::size_t position_at(std::size_t place) const {
        return words_[place % depth()].sent.at(place / depth());
    }

    /// Finds the parity, wherever it is, as erasures.
    [[nodiscard]] Word encode(const Word& message) const {
        Decoder filler{Code::cyclic(steps_.plain), {.mode = Mode::unique}};
        Word frame(length_);
        for (std::size_t w = 0; w < depth(); ++w) {
            Word plain(steps_.plain.n);
            for (std::size_t i = 0; i < shares_[w].size(); ++i) {
                plain[words_[w].data[i]] = message[shares_[w][i]];
            }
            filler.decode(plain, steps_.parity);
            put(plain, w, frame);
        }
        return frame;
    }

    /// Word w of the frame without its mask, and with 0 where nothing is sent.
    [[nodiscard]] Word take(const Word& frame, std::size_t w) const {
        Word plain(steps_.plain.n);
        for (std::size_t place = w; place < length_; place += depth()) {
            plain[position_at(place)] = steps_.masked(frame[place], position_at(place));
        }
        return plain;
    }

    void put(const Word& plain, std::size_t w, Word& frame) const {
        for (std::size_t place = w; place < length_; place += depth()) {
            frame[place] = steps_.masked(plain[position_at(place)], position_at(place));
        }
    }

    /// The punctured positions of word w, and those that these places of the frame carry.
    [[nodiscard]] Indices erasures_of(const Indices& places, std::size_t w) const {
        Indices erased = steps_.omissions.punctured;
        for (const std::size_t place : places) {
            if (place % depth() == w) {
                erased.push_back(position_at(place));
            }
        }
        return erased;
    }

private:
    LayoutSteps steps_;
    std::vector<Indices> shares_; ///< For each word, its indices in the message.
    std::vector<NaiveWord> words_;
    std::size_t length_ = 0;
};

} // namespace rslist::testing
