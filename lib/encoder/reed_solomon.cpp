#include "encoder/reed_solomon.hpp"

#include "support/symbol_io.hpp"

#include <array>

namespace rslist::detail {
namespace {

/// Room for one word: on the stack for the codes that links use.
template <class T>
class WordBuffer {
public:
    explicit WordBuffer(std::size_t size) : spilled_(size > local_size ? size : 0) {}
    [[nodiscard]] T* data() noexcept { return spilled_.empty() ? local_.data() : spilled_.data(); }

private:
    static constexpr std::size_t local_size = 8192 / sizeof(T);
    alignas(max_vector_bytes) std::array<T, local_size> local_;
    std::vector<T> spilled_;
};

std::vector<bool> marked(const std::vector<std::size_t>& positions, std::size_t length,
                         std::string_view what) {
    std::vector<bool> marks(length);
    for (const std::size_t position : positions) {
        require_position(position, length, what);
        marks[position] = true;
    }
    return marks;
}

CodeShape shape_of(const Field& field, std::size_t sent, std::size_t dimension) {
    return {Family::reed_solomon, field, sent, dimension, 1, sent - dimension + 1};
}

} // namespace

template <class F>
ReedSolomon<F>::ReedSolomon(std::shared_ptr<const F> field, Elements<F> points,
                            Elements<F> check_multipliers, std::size_t dimension, WireLayout layout)
    : CodeModel{shape_of(field->description(), points.size() - layout.punctured.size(), dimension)},
      grs_{std::move(field), std::move(points), std::move(check_multipliers), dimension},
      layout_{std::move(layout)}, to_wire_(grs_.length()) {
    if (layout_.dual_basis) {
        dual_basis_.emplace(shape().field);
    }
    for (const Index position : layout_.punctured) {
        to_wire_[position] = not_sent;
    }
    for (Index position = 0; position < grs_.length(); ++position) {
        if (to_wire_[position] != not_sent) {
            to_wire_[position] = static_cast<Index>(to_full_.size());
            to_full_.push_back(position);
        }
    }
}

template <class F>
void ReedSolomon<F>::word_to_wire(T* word) const {
    if (!punctured().empty()) {
        for (std::size_t i = punctured().front(); i < to_full_.size(); ++i) {
            word[i] = word[to_full_[i]];
        }
    }
    symbols_to_wire(word, to_full_.size());
}

template <class F>
void ReedSolomon<F>::word_from_wire(T* word) const {
    symbols_from_wire(word, to_full_.size());
    if (!punctured().empty()) {
        for (std::size_t i = to_wire_.size(); i-- > punctured().front();) {
            word[i] = to_wire_[i] == not_sent ? 0 : word[to_wire_[i]];
        }
    }
}

template <class F>
void ReedSolomon<F>::codeword_to_message(T* word) const {
    if (!layout_.systematic) {
        std::ranges::copy(grs_.polynomial_of({word, grs_.length()}), word);
    }
    symbols_to_wire(word, grs_.dimension());
}

template <class F>
void ReedSolomon<F>::encode(ConstSymbolSpan message, SymbolSpan word) const {
    WordBuffer<T> buffer{grs_.length()};
    T* const symbols = buffer.data();
    read_symbols(message, shape().field, symbols, "message");
    symbols_from_wire(symbols, message.size());
    if (layout_.systematic) {
        grs_.fill_parity(symbols);
    } else {
        std::ranges::copy(grs_.codeword_of({symbols, message.size()}), symbols);
    }
    word_to_wire(symbols);
    write_symbols(symbols, word);
}

template <class F>
void ReedSolomon<F>::extract_message(ConstSymbolSpan word, SymbolSpan message) const {
    WordBuffer<T> buffer{grs_.length()};
    T* const symbols = buffer.data();
    read_symbols(word, shape().field, symbols, "word");
    const std::size_t k = grs_.dimension();
    const bool data_is_sent = to_full_[k - 1] == k - 1;
    if (!layout_.systematic || !data_is_sent) {
        // The first k symbols that are sent determine a codeword.
        word_from_wire(symbols);
        std::vector<Index> others = punctured();
        others.insert(others.end(), to_full_.data() + k, to_full_.data() + to_full_.size());
        grs_.fill(symbols, others);
        codeword_to_message(symbols);
    }
    write_symbols(symbols, message);
}

template <class F>
auto ReedSolomon<F>::with_kernel(Kernel kernel) const -> Pointer {
    return std::make_shared<ReedSolomon>(std::make_shared<F>(shape().field.with_kernel(kernel)),
                                         grs_.points(), grs_.check_multipliers(), grs_.dimension(),
                                         layout_);
}

template <class F>
auto ReedSolomon<F>::shortened(std::size_t length) const -> Pointer {
    if (layout_.has_omissions) {
        fail(ErrorKind::argument, "shorten a code before giving it punctured or zero positions");
    }
    if (length <= grs_.redundancy() || length > grs_.length()) {
        fail(ErrorKind::argument, "the code cannot be shortened to n = ", length,
             ": n must be from ", grs_.redundancy() + 1, " to ", grs_.length());
    }
    std::vector<bool> zero(grs_.length());
    std::fill_n(zero.begin(), grs_.length() - length, true);
    return without(zero, layout_);
}

template <class F>
auto ReedSolomon<F>::omitting(const Omissions& omissions) const -> Pointer {
    if (layout_.has_omissions) {
        fail(ErrorKind::argument, "the code already has punctured or zero positions");
    }
    const std::vector<bool> zero = marked(omissions.zeros, grs_.length(), "zero");
    const std::vector<bool> dropped = marked(omissions.punctured, grs_.length(), "punctured");
    WireLayout layout = layout_;
    layout.has_omissions = true;
    for (Index position = 0, kept = 0; position < grs_.length(); ++position) {
        if (zero[position] && position >= grs_.dimension()) {
            fail(ErrorKind::argument, "zero position ", position,
                 " is parity: it must be a data position, below k = ", grs_.dimension());
        }
        if (zero[position] && dropped[position]) {
            fail(ErrorKind::argument, "position ", position, " cannot be both zero and punctured");
        }
        if (dropped[position]) {
            layout.punctured.push_back(kept);
        }
        kept += zero[position] ? 0 : 1;
    }
    if (layout.punctured.size() > grs_.redundancy()) {
        fail(ErrorKind::argument, layout.punctured.size(),
             " positions are punctured: there can be at most n - k = ", grs_.redundancy());
    }
    return without(zero, std::move(layout));
}

template <class F>
auto ReedSolomon<F>::without(const std::vector<bool>& zero, WireLayout layout) const -> Pointer {
    Elements<F> points;
    Elements<F> checks;
    for (std::size_t i = 0; i < zero.size(); ++i) {
        if (!zero[i]) {
            points.push_back(grs_.points()[i]);
            checks.push_back(grs_.check_multipliers()[i]);
        }
    }
    if (points.size() < zero.size() && !layout.systematic) {
        fail(ErrorKind::argument, "only a systematic code can be shortened or have zero positions");
    }
    const std::size_t dimension = points.size() - grs_.redundancy();
    if (dimension == 0) {
        fail(ErrorKind::argument, "all ", grs_.dimension(),
             " data positions are zero: at least one must carry data");
    }
    return std::make_shared<ReedSolomon>(grs_.shared_field(), std::move(points), std::move(checks),
                                         dimension, std::move(layout));
}

#define RSLIST_INSTANTIATE(F) template class ReedSolomon<F>;
RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE)
#undef RSLIST_INSTANTIATE

} // namespace rslist::detail
