#pragma once

#include "decoder/hard/key_equation.hpp"
#include "encoder/grs_code.hpp"

namespace rslist::fec {

using detail::Index;

/// Unique decoding in libfec's two steps: the syndromes, and only then the erasures, which a
/// codeword never needs. On a short code it allocates nothing.
template <class F>
class Corrector {
public:
    using T = detail::Element<F>;

    /// The code must outlive it.
    explicit Corrector(const detail::GrsCode<F>& code);

    /// Takes the syndromes of `word`, and returns whether it is a codeword.
    [[nodiscard]] bool load(const T* word);

    /// Whether a codeword differs from that word in at most `radius` positions besides the
    /// ascending `erased`. Needs 2 * radius + erased.size() <= n - k.
    [[nodiscard]] bool solve(std::span<const Index> erased, std::size_t radius);

    /// After a success: the errors and all the erasures, ascending.
    [[nodiscard]] std::span<const Index> positions() const noexcept {
        return {positions_.data(), count_};
    }
    /// How the word differs from the codeword at each of those.
    [[nodiscard]] const T* differences() const noexcept { return differences_.data(); }

private:
    [[nodiscard]] detail::View<F> locator_of(std::span<const Index> positions);

    const detail::GrsCode<F>& code_;
    detail::KeyEquation<F> key_equation_;
    detail::Aligned<T> syndromes_;
    detail::Aligned<T> reduced_syndromes_;
    detail::Aligned<T> scratch_;
    std::vector<T> locator_;
    std::vector<Index> roots_;
    std::size_t count_ = 0;
    std::vector<Index> positions_;
    std::vector<T> differences_;
};

} // namespace rslist::fec
