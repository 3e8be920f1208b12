#include "cli/code_flags.hpp"

#include "apps/common/failure.hpp"
#include "cli/layout_flags.hpp"
#include "io/limits.hpp"
#include "text/numbers.hpp"

#include <rslist/limits.hpp>
#include <rslist/presets.hpp>

#include <bit>
#include <tuple>

namespace rslist::apps {
namespace {

constexpr Flag length_flag{"-n", "N", "Symbols in a word"};
constexpr Flag dimension_flag{"-k", "K", "Symbols in a message"};
constexpr Flag fcr_flag{"--fcr", "FCR", "The generator's roots are A^(PRIM*(FCR+i)) [1]"};
constexpr Flag prim_flag{"--prim", "PRIM", "The step between those roots [1]"};
constexpr Flag alpha_flag{"--alpha", "A", "Their base [x, or the least primitive root of P]"};
constexpr Flag dual_basis_flag{"--dual-basis", "", "Symbols are in the CCSDS dual basis"};
constexpr Flag points_flag{"--points", "LIST", "Evaluation points: 0,1,5 or 0..62 or @file"};
constexpr Flag multipliers_flag{"--multipliers", "LIST", "Symbol i is multiplier_i * f(point_i)"};
constexpr Flag nonsystematic_flag{"--nonsystematic", "",
                                  "With --points: the message is f, from degree 0"};
constexpr Flag fold_flag{"--fold", "F", "A folded code, in blocks of F symbols"};
constexpr Flag variables_flag{"--variables", "S", "The s of a folded or Parvaresh-Vardy code"};
constexpr Flag parvaresh_vardy_flag{"--parvaresh-vardy", "H",
                                    "A Parvaresh-Vardy code with exponent H"};
constexpr Flag modulus_flag{"--modulus", "LIST", "Its irreducible polynomial E, from degree 0"};

std::optional<std::size_t> size_from(const Arguments& arguments, const Flag& flag) {
    return arguments.integer(flag, 1, limits::length);
}

std::size_t required_size(const Arguments& arguments, const Flag& flag, std::string_view when) {
    arguments.require(flag, when);
    return size_from(arguments, flag).value_or(0);
}

/// The library reads an empty list as the default, which an empty file must not choose silently.
std::vector<Symbol> symbols_from(const Arguments& arguments, const Flag& flag) {
    std::vector<Symbol> symbols = arguments.list(flag).value_or(std::vector<Symbol>{});
    if (symbols.empty() && arguments.has(flag)) {
        fail("{} is an empty list", flag.name);
    }
    return symbols;
}

std::vector<Symbol> points_from(const Arguments& arguments) {
    std::vector<Symbol> points = symbols_from(arguments, points_flag);
    if (const auto n = size_from(arguments, length_flag); n && *n != points.size()) {
        fail("-n is {}, but --points has {}", *n, counted(points.size(), "point"));
    }
    return points;
}

Code preset_from(const Arguments& arguments) {
    arguments.refuse({field_flag, poly_flag, fcr_flag, prim_flag, alpha_flag, dual_basis_flag,
                      points_flag, multipliers_flag, nonsystematic_flag, fold_flag, variables_flag,
                      parvaresh_vardy_flag, modulus_flag},
                     "does not go with --code, which fixes the code");
    const std::string name = arguments.text(code_flag).value_or("");
    const Code code = Code::named(name);
    const std::size_t parity = code.length() - code.dimension();
    const auto n = size_from(arguments, length_flag);
    const auto k = size_from(arguments, dimension_flag);
    if (n && k && *n != *k + parity) {
        fail("-n {} and -k {} disagree: {} has n - k = {}", *n, *k, name, parity);
    }
    if (k > code.dimension()) {
        fail("-k is {}, but can only shorten {}, whose k is {}", *k, name, code.dimension());
    }
    return n || k ? code.shortened(k ? *k + parity : n.value_or(0)) : code;
}

Code parvaresh_vardy_from(const Arguments& arguments, std::optional<std::size_t> variables) {
    constexpr std::string_view when = "with --parvaresh-vardy";
    arguments.refuse({fold_flag, fcr_flag, prim_flag, alpha_flag, dual_basis_flag, multipliers_flag,
                      puncture_flag, zero_flag},
                     "does not go with --parvaresh-vardy");
    arguments.require(points_flag, when);
    return Code::parvaresh_vardy(
        {.field = field_from(arguments),
         .k = required_size(arguments, dimension_flag, when),
         .points = points_from(arguments),
         .exponent = arguments.integer(parvaresh_vardy_flag).value_or(0),
         .variables = variables.value_or(required_size(arguments, variables_flag, when)),
         .modulus = symbols_from(arguments, modulus_flag)});
}

Code folded_from(const Arguments& arguments, std::optional<std::size_t> variables) {
    constexpr std::string_view when = "with --fold";
    arguments.refuse({fcr_flag, prim_flag, dual_basis_flag, points_flag, multipliers_flag,
                      puncture_flag, zero_flag},
                     "does not go with --fold");
    return Code::folded(
        {.field = field_from(arguments),
         .n = required_size(arguments, length_flag, when),
         .k = required_size(arguments, dimension_flag, when),
         .fold = required_size(arguments, fold_flag, when),
         .variables = variables.value_or(required_size(arguments, variables_flag, when)),
         .alpha = arguments.integer(alpha_flag)});
}

Code evaluation_from(const Arguments& arguments) {
    arguments.refuse({fcr_flag, prim_flag, alpha_flag, dual_basis_flag},
                     "belongs to a cyclic code, so it does not go with --points");
    return Code::evaluation({.field = field_from(arguments),
                             .k = required_size(arguments, dimension_flag, "with --points"),
                             .points = points_from(arguments),
                             .multipliers = symbols_from(arguments, multipliers_flag),
                             .systematic = !arguments.has(nonsystematic_flag)});
}

Code cyclic_from(const Arguments& arguments) {
    arguments.refuse({multipliers_flag, nonsystematic_flag}, "needs --points");
    return Code::cyclic({.field = field_from(arguments),
                         .n = required_size(arguments, length_flag, "without --code or --points"),
                         .k = required_size(arguments, dimension_flag, "without --code"),
                         .first_root = arguments.integer(fcr_flag).value_or(1),
                         .root_step = arguments.integer(prim_flag).value_or(1),
                         .alpha = arguments.integer(alpha_flag),
                         .dual_basis = arguments.has(dual_basis_flag)});
}

Code full_code_from(const Arguments& arguments, std::optional<std::size_t> variables) {
    if (arguments.has(code_flag)) {
        return preset_from(arguments);
    }
    if (!arguments.has(field_flag)) {
        fail("choose a code with --code NAME (see 'rslist codes'), or with --field, -n and -k");
    }
    if (arguments.has(parvaresh_vardy_flag)) {
        return parvaresh_vardy_from(arguments, variables);
    }
    arguments.refuse({modulus_flag}, "needs --parvaresh-vardy");
    if (arguments.has(fold_flag)) {
        return folded_from(arguments, variables);
    }
    arguments.refuse({variables_flag}, "needs --fold or --parvaresh-vardy");
    return arguments.has(points_flag) ? evaluation_from(arguments) : cyclic_from(arguments);
}

/// The M of "2^M", "2**M" or a power of two from 4 on; else nothing.
std::optional<std::uint64_t> binary_degree(std::string_view size) {
    for (const std::string_view power : {"2^", "2**"}) {
        if (size.starts_with(power)) {
            return parse_integer(size.substr(power.size()));
        }
    }
    const std::uint64_t q = parse_integer(size).value_or(0);
    return q > 2 && std::has_single_bit(q) ? std::optional<std::uint64_t>{std::countr_zero(q)}
                                           : std::nullopt;
}

} // namespace

FlagGroup code_flags() {
    return {
        "Code",
        {code_flag,        field_flag,         poly_flag,  length_flag,     dimension_flag,
         fcr_flag,         prim_flag,          alpha_flag, dual_basis_flag, points_flag,
         multipliers_flag, nonsystematic_flag, fold_flag,  variables_flag,  parvaresh_vardy_flag,
         modulus_flag,     parity_flag,        mask_flag,  puncture_flag,   zero_flag,
         order_flag,       message_order_flag}};
}

Field field_from(const Arguments& arguments) {
    arguments.require(field_flag, "here, such as --field 2^8 or --field 65537");
    const std::string given = arguments.text(field_flag).value_or("");
    std::string size = lowered(given);
    if (constexpr std::string_view gf = "gf("; size.starts_with(gf) && size.ends_with(')')) {
        size = size.substr(gf.size(), size.size() - gf.size() - 1);
    }
    const auto bits = binary_degree(size);
    if (bits && *bits <= std::numeric_limits<unsigned>::max()) {
        return Field::binary(static_cast<unsigned>(*bits), arguments.integer(poly_flag));
    }
    const auto prime = parse_integer(size);
    if (!prime) {
        fail("--field is {}, but must be 2^M with 2 <= M <= 16, or a prime below 2^60",
             excerpt(given));
    }
    const Field field = within(field_flag.name, [&] { return Field::prime(*prime); });
    arguments.refuse({poly_flag}, "belongs to GF(2^M), not to a prime field");
    return field;
}

Code code_from(const Arguments& arguments, std::optional<std::size_t> variables) {
    return laid_out(full_code_from(arguments, variables), arguments);
}

std::optional<std::string> other_basis_advice(const Arguments& arguments, const Code& code) {
    constexpr std::uint64_t ccsds_polynomial = 0x187;
    if (code.family() != Family::reed_solomon || !code.field().is_binary() ||
        code.field().polynomial() != ccsds_polynomial || arguments.has(points_flag)) {
        return std::nullopt;
    }
    if (!arguments.has(code_flag)) {
        return code.dual_basis() ? "leave out --dual-basis" : "try --dual-basis";
    }
    const Code named = Code::named(arguments.text(code_flag).value_or(""));
    for (const Preset& preset : presets()) {
        const CyclicParameters& twin = preset.parameters;
        if (twin.field.is_binary() &&
            std::tuple{twin.field.polynomial(), twin.n, twin.k, !twin.dual_basis} ==
                std::tuple{ccsds_polynomial, named.length(), named.dimension(),
                           named.dual_basis()}) {
            return fmt::format("try --code {}", preset.name);
        }
    }
    return std::nullopt;
}

std::size_t interleave_from(const Arguments& arguments, const Code& code) {
    const std::size_t depth = arguments.integer(interleave_flag, 1, limits::interleave).value_or(1);
    if (depth * code.length() > input_limits::frame) {
        fail("--interleave {} makes a frame of {} symbols, past the limit of {}", depth,
             depth * code.length(), input_limits::frame);
    }
    return depth;
}

std::string describe(const Code& code) {
    const std::string sizes =
        fmt::format("({},{}) over {}", code.length(), code.dimension(), code.field().name());
    if (code.family() == Family::reed_solomon) {
        return "RS" + sizes;
    }
    return fmt::format("{}{} in {} of {}",
                       code.family() == Family::folded ? "folded RS" : "Parvaresh-Vardy", sizes,
                       counted(code.positions(), "block"), code.block_size());
}

} // namespace rslist::apps
