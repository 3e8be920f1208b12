#include "wire/soft_values.hpp"

#include "support/fail.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace rslist {
namespace detail {
namespace {

/// Calls visit(values) with the span of the input's own type.
template <class Visit>
decltype(auto) with_values(const SoftInput& soft, Visit visit) {
    const auto view = [&]<class Value>(Value /*type*/) {
        return std::span{static_cast<const Value*>(soft.data()), soft.size()};
    };
    switch (soft.format()) {
    case SoftFormat::f32:
        return visit(view(float{}));
    case SoftFormat::f64:
        return visit(view(double{}));
    case SoftFormat::i8:
        return visit(view(std::int8_t{}));
    case SoftFormat::u8:
        return visit(view(std::uint8_t{}));
    }
    fail(ErrorKind::argument, "the format of the soft values is not one that exists");
}

template <class Value>
auto number_of(Value value) {
    if constexpr (std::is_integral_v<Value>) {
        constexpr float offset = std::is_unsigned_v<Value> ? 128 : 0;
        return static_cast<float>(value) - offset;
    } else {
        return value;
    }
}

template <class Value>
void convert_bits(std::span<const Value> from, Positive positive, const std::vector<bool>& erased,
                  std::span<float> to) {
    const float sign = positive == Positive::zero ? 1 : -1;
    unsigned invalid = 0;
    for (std::size_t i = 0; i < from.size(); ++i) {
        to[i] = sign * static_cast<float>(number_of(from[i]));
        invalid |= std::isnan(to[i]) ? 1U : 0U;
    }
    const std::size_t bits = from.size() / erased.size();
    for (std::size_t i = 0; invalid != 0 && i < to.size(); ++i) {
        if (std::isnan(to[i]) && !erased[i / bits]) {
            fail(ErrorKind::value, "soft value ", i, " (position ", i / bits,
                 ") is NaN: it must be a number, with 0 for no information");
        }
    }
}

/// The largest entry of a row. Unless all are finite and not negative it throws, or gives 0 for a
/// row that is erased.
template <class Value>
double checked_maximum(std::span<const Value> row, std::size_t place, SoftKind kind, bool erased) {
    double largest = 0;
    for (std::size_t symbol = 0; symbol < row.size(); ++symbol) {
        const double value = number_of(row[symbol]);
        if (value >= 0 && !std::isinf(value)) {
            largest = std::max(largest, value);
        } else if (erased) {
            return 0;
        } else {
            fail(ErrorKind::value, "the ", kind == SoftKind::powers ? "power" : "probability",
                 " of symbol ", symbol, " at position ", place, " is ",
                 std::isnan(value) ? "NaN" : text_of(value),
                 ": it must be finite and not negative");
        }
    }
    return largest;
}

template <class Value>
void convert_rows(std::span<const Value> from, SoftKind kind, const std::vector<bool>& erased,
                  std::span<float> to) {
    const std::size_t q = from.size() / erased.size();
    std::vector<double> peaks(erased.size());
    double overall = 0;
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        peaks[i] = checked_maximum(from.subspan(i * q, q), i, kind, erased[i]);
        overall = erased[i] ? overall : std::max(overall, peaks[i]);
    }
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        const double unit = kind == SoftKind::powers && !erased[i] ? overall : peaks[i];
        for (std::size_t at = i * q; at < (i + 1) * q; ++at) {
            to[at] = peaks[i] == 0 ? 0 : static_cast<float>(number_of(from[at]) / unit);
        }
    }
}

struct Decision {
    Symbol symbol;
    bool blank;
};

Decision decide_bits(std::span<const float> values) {
    Symbol symbol = 0;
    std::uint32_t information = 0;
    for (const float value : values) {
        symbol = 2 * symbol + (value < 0 ? 1 : 0);
        information |= std::bit_cast<std::uint32_t>(value);
    }
    return {symbol, std::bit_cast<float>(information) == 0};
}

Decision decide_row(std::span<const float> row) {
    const auto peak = std::ranges::max_element(row);
    return {static_cast<Symbol>(peak - row.begin()), std::ranges::min(row) == *peak};
}

} // namespace

std::uint64_t values_per_symbol(const SoftInput& soft, const CodeShape& code) {
    if (code.family != Family::reed_solomon) {
        fail(ErrorKind::unsupported, "only Reed-Solomon codes take soft input");
    }
    if (name(soft.kind()) == "unknown") {
        fail(ErrorKind::argument, "the kind of the soft values is not one that exists");
    }
    if (is_bitwise(soft.kind()) && !code.field.is_binary()) {
        fail(ErrorKind::unsupported, "soft bits need a binary field, not ", code.field.name(),
             ": give symbol probabilities or powers");
    }
    return is_bitwise(soft.kind()) ? code.field.bits() : code.field.size();
}

ConstSymbolSpan storage_of(const SoftInput& soft) {
    return with_values(soft, [](auto values) {
        return ConstSymbolSpan{values.data(), values.size(), sizeof values[0]};
    });
}

SoftInput part_of(const SoftInput& soft, std::size_t first, std::size_t count) {
    return {soft.kind(), soft.format(), storage_of(soft).subspan(first, count).data(), count,
            soft.positive()};
}

void SoftFrame::load(const SoftInput& soft, std::size_t each, const std::vector<bool>& erased) {
    const bool bitwise = is_bitwise(soft.kind());
    values_.resize(soft.size());
    with_values(soft, [&](auto from) {
        return bitwise ? convert_bits(from, soft.positive(), erased, values_)
                       : convert_rows(from, soft.kind(), erased, values_);
    });
    decisions_.resize(erased.size());
    blanks_.clear();
    for (std::size_t place = 0; place < erased.size(); ++place) {
        const std::span<float> own = values().subspan(place * each, each);
        const Decision decision = bitwise ? decide_bits(own) : decide_row(own);
        decisions_[place] = decision.symbol;
        if (erased[place]) {
            std::ranges::fill(own, 0.0F);
        } else if (decision.blank) {
            blanks_.push_back(place);
        }
    }
}

} // namespace detail

SoftInput::SoftInput(const SoftWord& word)
    : SoftInput{std::visit(
          [&](const auto& given) {
              Positive positive = Positive::zero;
              if constexpr (requires { given.positive; }) {
                  positive = given.positive;
              }
              const auto kind = static_cast<SoftKind>(word.index());
              return std::visit(
                  [&](auto values) {
                      return SoftInput{kind, values, positive};
                  },
                  given.values.view());
          },
          word)} {}

} // namespace rslist
