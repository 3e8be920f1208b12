#include "wire/walk.hpp"

#include "support/symbol_io.hpp"

#include <algorithm>
#include <utility>

namespace rslist::detail {
namespace {

/// Calls copy(canonical index, the caller's index, count) with counts that the compiler knows.
template <class Copy>
[[gnu::always_inline]] inline void follow_pieces(const Walk walk, Copy copy) {
    const auto of_kind = [&]<std::size_t Kind>(std::integral_constant<std::size_t, Kind> /*kind*/) {
        const std::span<const Route::Piece> pieces = walk.route->pieces[Kind];
#pragma GCC unroll 2
        for (const Route::Piece piece : pieces) {
            copy(piece.position, walk.first + piece.item, Route::piece_sizes[Kind]);
        }
    };
    [&]<std::size_t... Kind>(std::index_sequence<Kind...> /*kinds*/) {
        (of_kind(std::integral_constant<std::size_t, Kind>{}), ...);
    }
    (std::make_index_sequence<Route::piece_sizes.size()>{});
}

/// Calls copy_one(canonical index, the caller's index) for each symbol, or copy_many with a count
/// too for symbols that are adjacent on both sides. Everything is passed by value, as a store to a
/// byte could alias anything that is not.
template <bool IsMemcpy, class One, class Many>
[[gnu::always_inline]] inline void follow(const Walk walk, One copy_one, Many copy_many) {
    if (walk.block > 1 && walk.step == 1) {
        return copy_many(0, 0, walk.positions.size() * walk.block);
    }
    if (walk.block > 1) {
        for (std::size_t item = 0; item < walk.positions.size(); ++item) {
            copy_many(walk.positions[item] * walk.block,
                      (walk.first + item * walk.step) * walk.block, walk.block);
        }
        return;
    }
    std::size_t at = walk.first;
    if (walk.route->is_scattered) {
        if (IsMemcpy && walk.step == 1) {
            return follow_pieces(walk, copy_many);
        }
#pragma GCC unroll 8
        for (const Index position : walk.positions) {
            copy_one(position, at);
            at += walk.step;
        }
        return;
    }
    for (const Route::Run run : walk.route->runs) {
        if (walk.step == 1) {
            copy_many(run.position, at, run.count);
            at += run.count;
            continue;
        }
#pragma GCC unroll 8
        for (std::size_t i = 0; i < run.count; ++i, at += walk.step) {
            copy_one(run.position + i, at);
        }
    }
}

// Each of the next three is a function of its own for each width, so that its loops get the
// registers.
template <class Integer, class T>
[[gnu::noinline]] bool copy_checked(const void* from, const Walk& walk, const Field& field, T* to) {
    Integer largest = 0;
    bool inside = true;
    follow<false>(
        walk,
        [from, to, &largest](std::size_t i, std::size_t at) {
            const auto symbol = load_integer<Integer>(from, at);
            largest = std::max(largest, symbol);
            to[i] = static_cast<T>(symbol);
        },
        [from, to, &field, &inside](std::size_t i, std::size_t at, std::size_t count) {
            const void* const first = static_cast<const std::byte*>(from) + at * sizeof(Integer);
            inside &= copy_symbols({first, count, sizeof(Integer)}, field, to + i);
        });
    return inside && largest < field.size();
}

template <class T>
[[gnu::noinline]] void copy_unchecked(const void* from, const Walk& walk, T* to) {
    follow<true>(
        walk, [from, to](std::size_t i, std::size_t at) { to[i] = load_integer<T>(from, at); },
        [from, to](std::size_t i, std::size_t at, std::size_t count) {
            std::memcpy(to + i, static_cast<const std::byte*>(from) + at * sizeof(T),
                        count * sizeof(T));
        });
}

template <class Integer, class T>
[[gnu::noinline]] void copy_to_caller(const T* from, const Walk& walk, void* to) {
    follow<sizeof(Integer) == sizeof(T)>(
        walk,
        [from, to](std::size_t i, std::size_t at) {
            store_integer(to, at, static_cast<Integer>(from[i]));
        },
        [from, to](std::size_t i, std::size_t at, std::size_t count) {
            std::byte* const first = static_cast<std::byte*>(to) + at * sizeof(Integer);
            if constexpr (sizeof(Integer) == sizeof(T)) {
                std::memcpy(first, from + i, count * sizeof(T));
            } else {
                write_symbols(from + i, {first, count, sizeof(Integer)});
            }
        });
}

} // namespace

void copy_bytes_in(const void* from, const Walk& walk, void* canonical) {
    copy_unchecked(from, walk, static_cast<std::uint8_t*>(canonical));
}

void copy_bytes_out(const void* canonical, const Walk& walk, void* to) {
    copy_to_caller<std::uint8_t>(static_cast<const std::uint8_t*>(canonical), walk, to);
}

bool copy_symbols_in(ConstSymbolSpan from, const Walk& walk, const Field& field,
                     SymbolSpan canonical) {
    return with_width(canonical.width(), [&]<class T>(T /*type*/) {
        T* const to = static_cast<T*>(canonical.data());
        if (from.width() == sizeof(T) && field.size() > std::numeric_limits<T>::max()) {
            copy_unchecked(from.data(), walk, to);
            return true;
        }
        return with_width(from.width(), [&]<class Integer>(Integer /*type*/) {
            return copy_checked<Integer>(from.data(), walk, field, to);
        });
    });
}

void copy_symbols_out(ConstSymbolSpan canonical, const Walk& walk, SymbolSpan to) {
    with_width(canonical.width(), [&]<class T>(T /*type*/) {
        with_width(to.width(), [&]<class Integer>(Integer /*type*/) {
            copy_to_caller<Integer>(static_cast<const T*>(canonical.data()), walk, to.data());
        });
    });
}

} // namespace rslist::detail
