#include "c/boundary.hpp"
#include "support/fail.hpp"

#include <rslist/limits.hpp>
#include <rslist/presets.hpp>

#include <bit>
#include <optional>
#include <vector>

namespace rslist::c {
namespace {

std::optional<std::uint64_t> unless_zero(std::uint64_t value) {
    return value != 0 ? std::optional{value} : std::nullopt;
}

Field field_of(rslist_field field) {
    if (field.size > 2 && std::has_single_bit(field.size)) {
        return Field::binary(static_cast<unsigned>(std::countr_zero(field.size)),
                             unless_zero(field.polynomial));
    }
    if (field.polynomial != 0) {
        detail::fail(ErrorKind::argument, "the field has a polynomial, but its size ", field.size,
                     " is not a power of 2 from 4 up");
    }
    return Field::prime(field.size);
}

bool has_flag(unsigned flags, unsigned allowed) {
    if ((flags & ~allowed) != 0) {
        detail::fail(ErrorKind::argument, "flags is ", flags,
                     ", but this kind of code takes only 0 or ", allowed);
    }
    return flags != 0;
}

/// Refuses an absurd count before it reads the array.
template <class T>
std::vector<T> copy_of(const T* data, std::size_t count, const char* name) {
    if (count > limits::length) {
        detail::fail(ErrorKind::limit, name, " has ", count, " elements, but may have at most ",
                     limits::length);
    }
    const auto elements = array(data, count, name);
    return {elements.begin(), elements.end()};
}

std::vector<Symbol> optional_copy_of(const Symbol* data, std::size_t count, const char* name) {
    return copy_of(data, data != nullptr ? count : 0, name);
}

} // namespace
} // namespace rslist::c

namespace c = rslist::c;
using rslist::Code;

const char* rslist_preset_name(size_t index) {
    const char* name = nullptr;
    c::guarded([&] {
        static const std::vector<rslist::Preset> all = rslist::presets();
        name = index < all.size() ? all[index].name.data() : nullptr;
    });
    return name;
}

rslist_status rslist_code_named(const char* name, rslist_code** code) {
    return c::create(code, [&] { return Code::named(c::required(name, "name")); });
}

rslist_status rslist_code_cyclic(rslist_field field, size_t n, size_t k, uint64_t first_root,
                                 uint64_t root_step, uint64_t alpha, unsigned flags,
                                 rslist_code** code) {
    return c::create(code, [&] {
        return Code::cyclic({.field = c::field_of(field),
                             .n = n,
                             .k = k,
                             .first_root = first_root,
                             .root_step = root_step,
                             .alpha = c::unless_zero(alpha),
                             .dual_basis = c::has_flag(flags, RSLIST_DUAL_BASIS)});
    });
}

rslist_status rslist_code_evaluation(rslist_field field, size_t n, size_t k, const uint64_t* points,
                                     const uint64_t* multipliers, unsigned flags,
                                     rslist_code** code) {
    return c::create(code, [&] {
        return Code::evaluation({.field = c::field_of(field),
                                 .k = k,
                                 .points = c::copy_of(points, n, "points"),
                                 .multipliers = c::optional_copy_of(multipliers, n, "multipliers"),
                                 .systematic = !c::has_flag(flags, RSLIST_NONSYSTEMATIC)});
    });
}

rslist_status rslist_code_folded(rslist_field field, size_t n, size_t k, size_t fold,
                                 size_t variables, uint64_t alpha, rslist_code** code) {
    return c::create(code, [&] {
        return Code::folded({.field = c::field_of(field),
                             .n = n,
                             .k = k,
                             .fold = fold,
                             .variables = variables,
                             .alpha = c::unless_zero(alpha)});
    });
}

rslist_status rslist_code_parvaresh_vardy(rslist_field field, size_t positions, size_t k,
                                          const uint64_t* points, size_t exponent, size_t variables,
                                          const uint64_t* modulus, rslist_code** code) {
    return c::create(code, [&] {
        return Code::parvaresh_vardy({.field = c::field_of(field),
                                      .k = k,
                                      .points = c::copy_of(points, positions, "points"),
                                      .exponent = exponent,
                                      .variables = variables,
                                      .modulus = c::optional_copy_of(modulus, k + 1, "modulus")});
    });
}

rslist_status rslist_code_shortened(const rslist_code* full, size_t length, rslist_code** code) {
    return c::create(code, [&] { return c::required(full, "full")->code.shortened(length); });
}

rslist_status rslist_code_omitting(const rslist_code* full, const size_t* punctured,
                                   size_t punctured_count, const size_t* zeros, size_t zero_count,
                                   rslist_code** code) {
    return c::create(code, [&] {
        const rslist::Omissions omissions{.punctured =
                                              c::copy_of(punctured, punctured_count, "punctured"),
                                          .zeros = c::copy_of(zeros, zero_count, "zeros")};
        return c::required(full, "full")->code.omitting(omissions);
    });
}

rslist_status rslist_code_with_parity(const rslist_code* full, const size_t* positions,
                                      size_t count, rslist_code** code) {
    return c::create(code, [&] {
        return c::required(full, "full")
            ->code.with_parity(c::copy_of(positions, count, "positions"));
    });
}

rslist_status rslist_code_masked(const rslist_code* full, const uint64_t* mask, size_t count,
                                 rslist_code** code) {
    return c::create(code, [&] {
        return c::required(full, "full")->code.masked(c::copy_of(mask, count, "mask"));
    });
}

rslist_status rslist_code_ordered(const rslist_code* full, const size_t* order, size_t count,
                                  rslist_code** code) {
    return c::create(code, [&] {
        return c::required(full, "full")->code.ordered(c::copy_of(order, count, "order"));
    });
}

rslist_status rslist_code_with_layout(const rslist_code* full, int layout, rslist_code** code) {
    return c::create(code, [&] {
        const Code& before = c::required(full, "full")->code;
        switch (c::enumerator(layout, RSLIST_LAYOUT_OTHER_BASIS, "layout")) {
        case RSLIST_LAYOUT_REVERSED:
            return before.ordered(rslist::Order::reversed);
        case RSLIST_LAYOUT_PARITY_FIRST:
            return before.ordered(rslist::Order::parity_first);
        case RSLIST_LAYOUT_MESSAGE_BLOCKS:
            return before.with_message_order(rslist::MessageOrder::blocks);
        case RSLIST_LAYOUT_OTHER_BASIS:
            break;
        }
        return before.with_dual_basis(!before.dual_basis());
    });
}

void rslist_code_free(rslist_code* code) {
    delete code;
}

rslist_field rslist_code_field(const rslist_code* code) {
    return code != nullptr
               ? rslist_field{code->code.field().size(), code->code.field().polynomial()}
               : rslist_field{};
}

size_t rslist_code_length(const rslist_code* code) {
    return code != nullptr ? code->code.length() : 0;
}

size_t rslist_code_dimension(const rslist_code* code) {
    return code != nullptr ? code->code.dimension() : 0;
}

size_t rslist_code_distance(const rslist_code* code) {
    return code != nullptr ? code->code.distance() : 0;
}

size_t rslist_code_block_size(const rslist_code* code) {
    return code != nullptr ? code->code.block_size() : 0;
}
