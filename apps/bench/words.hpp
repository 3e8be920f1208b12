#pragma once

#include "apps/common/random.hpp"

#include <rslist/encoder.hpp>

#include <cstddef>
#include <numeric>
#include <span>
#include <stdexcept>
#include <vector>

namespace rslist::apps::bench {

/// A seeded supply of random codewords, each with a copy that has exactly `errors` wrong positions.
/// T is the unsigned type of a symbol.
template <class T>
class Words {
public:
    Words(const Code& code, std::size_t errors, std::uint64_t seed)
        : encoder_{code}, length_{code.length()}, errors_{errors}, random_{seed},
          order_(code.positions()) {
        std::iota(order_.begin(), order_.end(), 0);
    }

    /// Replaces the words with `count` new ones, of which one in so many gets the errors.
    void draw(std::size_t count, std::size_t damaged_one_in = 1) {
        sent_.resize(count * length_);
        for (std::size_t index = 0; index < count; ++index) {
            const std::span word = std::span{sent_}.subspan(index * length_, length_);
            const std::span message = word.first(encoder_.code().dimension());
            for (T& symbol : message) {
                symbol = static_cast<T>(random_.below(encoder_.code().field().size()));
            }
            encoder_.encode(message, word);
        }
        received_ = sent_;
        for (std::size_t index = 0; index < count; ++index) {
            if (damaged_one_in == 1 || random_.below(damaged_one_in) == 0) {
                corrupt(received(index));
            }
        }
    }

    [[nodiscard]] std::span<T> received(std::size_t index) {
        return all_received().subspan(index * length_, length_);
    }
    [[nodiscard]] std::span<T> all_received() { return received_; }

    /// Throws unless the codec reported success and each received word is now the sent one.
    void check_restored(bool reported) const {
        if (!reported || received_ != sent_) {
            throw std::runtime_error{"the result is not the sent word"};
        }
    }

private:
    void corrupt(std::span<T> word) {
        const Code& code = encoder_.code();
        for (std::size_t i = 0; i < errors_; ++i) {
            std::swap(order_[i], order_[i + random_.below(order_.size() - i)]);
            for (T& symbol : word.subspan(order_[i] * code.block_size(), code.block_size())) {
                symbol = static_cast<T>(random_.other_than(symbol, code.field().size()));
            }
        }
    }

    Encoder encoder_;
    std::size_t length_;
    std::size_t errors_;
    Random random_;
    std::vector<std::size_t> order_;
    std::vector<T> sent_;
    std::vector<T> received_;
};

} // namespace rslist::apps::bench
