#include "wire/soft_values.hpp"

#include "support/symbol_io.hpp"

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
    case SoftFormat::i16:
        return visit(view(std::int16_t{}));
    }
    fail(ErrorKind::argument, "the format of the soft values is not one that exists");
}

template <class Value>
constexpr float usual_zero = std::is_same_v<Value, std::uint8_t> ? 128 : 0;

/// A power of two that brings the typical size near 1, or 1 if floats hold such sizes well.
double scale_for(std::span<const double> values) {
    constexpr int comfortable_exponent = 40;
    std::int64_t exponents = 0;
    std::int64_t count = 0;
    for (const double value : values) {
        if (std::isnormal(value)) {
            exponents +=
                static_cast<std::int64_t>(std::bit_cast<std::uint64_t>(value) << 1U >> 53U);
            ++count;
        }
    }
    constexpr int bias = std::numeric_limits<double>::max_exponent - 1;
    const int exponent = count == 0 ? 0 : static_cast<int>(exponents / count) - bias;
    return std::abs(exponent) <= comfortable_exponent ? 1 : std::ldexp(1.0, -exponent);
}

/// The nearest float that is as finite as `value`, and is 0 only if that is.
float narrowed(double value, double scale) {
    using Limits = std::numeric_limits<float>;
    const double size = std::clamp<double>(std::abs(value) * scale, Limits::min(), Limits::max());
    return static_cast<float>(value == 0 || !std::isfinite(value) ? value
                                                                  : std::copysign(size, value));
}

void require_numbers(std::span<const float> values, const std::vector<bool>& erased) {
    unsigned invalid = 0;
    for (const float value : values) {
        invalid |= std::isnan(value) ? 1U : 0U;
    }
    const std::size_t each = values.size() / erased.size();
    for (std::size_t i = 0; invalid != 0 && i < values.size(); ++i) {
        if (std::isnan(values[i]) && !erased[i / each]) {
            fail(ErrorKind::value, "soft value ", i, " (position ", i / each,
                 ") is NaN: it must be a number, with 0 for no information");
        }
    }
}

/// The largest entry of a row. Unless all are finite and not negative it throws, or gives 0 for a
/// row that is erased.
template <class Value>
double checked_maximum(std::span<const Value> row, double zero, std::size_t place, SoftKind kind,
                       bool erased) {
    double largest = 0;
    for (std::size_t symbol = 0; symbol < row.size(); ++symbol) {
        const double value = row[symbol] - zero;
        if (value >= 0 && !std::isinf(value)) {
            largest = std::max(largest, value);
        } else if (erased) {
            return 0;
        } else {
            fail(ErrorKind::value, "the ", kind == SoftKind::powers ? "power" : "probability",
                 " of symbol ", symbol, " at position ", place, " is ",
                 std::isnan(value) ? "NaN" : text_of(value), ": it must be finite and not negative",
                 value < 0 ? "; if the values are in decibels, give 10^(value / 10)" : "");
        }
    }
    return largest;
}

template <class Value>
void convert_rows(std::span<const Value> from, SoftKind kind, const std::vector<bool>& erased,
                  std::span<float> to) {
    const std::size_t q = from.size() / erased.size();
    // Unsigned bytes are offset by 128 only where they can be.
    const double zero = std::ranges::min(from) < usual_zero<Value> ? 0 : usual_zero<Value>;
    std::vector<double> peaks(erased.size());
    double overall = 0;
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        peaks[i] = checked_maximum(from.subspan(i * q, q), zero, i, kind, erased[i]);
        overall = erased[i] ? overall : std::max(overall, peaks[i]);
    }
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        const double unit = kind == SoftKind::powers && !erased[i] ? overall : peaks[i];
        for (std::size_t at = i * q; at < (i + 1) * q; ++at) {
            to[at] = peaks[i] == 0 ? 0 : static_cast<float>((from[at] - zero) / unit);
        }
    }
}

struct Decision {
    Symbol symbol;
    bool blank;
};

Decision decide_bits(std::span<const float> values) {
    std::uint32_t information = 0;
    for (const float value : values) {
        information |= std::bit_cast<std::uint32_t>(value);
    }
    return {symbol_of_bits(values), std::bit_cast<float>(information) == 0};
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
    if (soft.kind() == SoftKind::reliabilities) {
        if (soft.symbols().size() != soft.size()) {
            fail(ErrorKind::length, "there are ", soft.size(), " reliabilities for ",
                 soft.symbols().size(), " symbols: there must be one for each");
        }
        return 1;
    }
    return is_bitwise(soft.kind()) ? code.field.bits() : code.field.size();
}

ConstSymbolSpan storage_of(const SoftInput& soft) {
    return with_values(soft, [](auto values) {
        return ConstSymbolSpan{values.data(), values.size(), sizeof values[0]};
    });
}

SoftInput part_of(const SoftInput& soft, const CodeShape& code, std::size_t first,
                  std::size_t count) {
    const std::size_t each = values_per_symbol(soft, code);
    const SoftInput part{soft.kind(), soft.format(),
                         storage_of(soft).subspan(first * each, 0).data(), count * each,
                         soft.positive()};
    return soft.kind() == SoftKind::reliabilities
               ? part.with_symbols(soft.symbols().subspan(first, count))
               : part;
}

void to_floats(const SoftInput& soft, std::vector<float>& values) {
    values.resize(soft.size());
    const float sign = is_bitwise(soft.kind()) && soft.positive() == Positive::one ? -1 : 1;
    with_values(soft, [&]<class Value>(std::span<const Value> from) {
        if constexpr (std::is_same_v<Value, double>) {
            std::ranges::transform(from, values.begin(),
                                   [sign, scale = scale_for(from)](double value) {
                                       return sign * narrowed(value, scale);
                                   });
        } else {
            std::ranges::transform(from, values.begin(), [sign](Value value) {
                return sign * (static_cast<float>(value) - usual_zero<Value>);
            });
        }
    });
}

void SoftFrame::load(const SoftInput& soft, const std::vector<bool>& erased) {
    const bool bitwise = is_bitwise(soft.kind());
    const bool has_symbols = soft.kind() == SoftKind::reliabilities;
    if (bitwise || has_symbols) {
        to_floats(soft, values_);
        require_numbers(values_, erased);
    } else {
        values_.resize(soft.size());
        with_values(soft, [&](auto from) { convert_rows(from, soft.kind(), erased, values_); });
    }
    decisions_.resize(erased.size());
    blanks_.clear();
    const std::size_t each = soft.size() / erased.size();
    for (std::size_t place = 0; place < erased.size(); ++place) {
        const std::span<float> own{&values_[place * each], each};
        const Decision decision = bitwise       ? decide_bits(own)
                                  : has_symbols ? Decision{symbol_at(soft.symbols(), place), false}
                                                : decide_row(own);
        decisions_[place] = decision.symbol;
        if (erased[place]) {
            std::ranges::fill(own, has_symbols ? -std::numeric_limits<float>::infinity() : 0);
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
