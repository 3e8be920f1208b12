// Fills a KernelSet from one instruction set. An `Isa` gives:
//   bytes, Bytes, load_part, store_part, mask_stride, zero_mask, list_bits, join_masks
//                       as PlainIsa does
//   load_parts, store_parts    part p of a vector is the 16 bytes at first + p * stride
//   ByteMap, WordMap    a linear map in registers: size, encode, load, apply (and add, for words)
//   multiply_high       the high halves of products of 32-bit lanes
//   multiply_even       the whole products of the even 32-bit lanes
//   table, look_up      only for the maps of nibble_maps.hpp and affine_maps.hpp: one loads 16
//                       bytes into every part, and the other picks among them by indices below 16
//   Window              if it has one: the widest vector among whose bytes it can pick, as `bytes`
//                       and pick(window, indices), which gives 0 for no_byte
//   multiplies_bytes    whether it has multiply_0x11b and invert_0x11b
//   multiplies_carryless    whether it has multiply_carryless<Half>: the 16-bit products, as
//                       polynomials, of the bytes in that half of two vectors
//   zip_masks           a bit for each 16-bit lane of two masks, in turn, in the form that
//                       join_masks takes; at most 16 lanes each
//   timings
#pragma once

#include "kernels/additive_routines.hpp"
#include "kernels/bcjr_routines.hpp"
#include "kernels/binary_lanes.hpp"
#include "kernels/bit_routines.hpp"
#include "kernels/circuit_routines.hpp"
#include "kernels/decoding_routines.hpp"
#include "kernels/koetter_routines.hpp"
#include "kernels/lane_decoding_routines.hpp"
#include "kernels/lane_routines.hpp"
#include "kernels/prime_lanes.hpp"
#include "kernels/shuffle_routines.hpp"
#include "kernels/span_routines.hpp"
#include "kernels/transform_routines.hpp"
#include "kernels/viterbi_routines.hpp"
#include "kernels/walk_routines.hpp"

namespace rslist::detail {

/// Nanoseconds an element, measured on Zen 5. Only their ratios matter.
struct KernelTimings {
    double byte_multiply_add;
    double word_multiply_add;
    double prime_multiply_add;
    double ntt_layer;
    double ntt_product;
    double additive_layer;
    double additive_product;
};

template <class Lanes>
constexpr FieldKernels<typename Lanes::Element> make_field_kernels(double multiply_add_ns) {
    using Spans = SpanRoutines<Lanes>;
    using Decoding = DecodingRoutines<Lanes>;
    using Koetter = KoetterRoutines<Lanes>;
    return {.lanes = Lanes::lanes,
            .multiply_add_ns = multiply_add_ns,
            .scale = Spans::scale,
            .axpy = Spans::axpy,
            .multiply_add = Spans::multiply_add,
            .combine = Spans::combine,
            .evaluate = Spans::evaluate,
            .power_sums = Spans::power_sums,
            .find_zeros = Spans::find_zeros,
            .berlekamp_massey = Decoding::berlekamp_massey,
            .eliminate = Decoding::eliminate,
            .step_conditions = Koetter::step_conditions,
            .step_coefficients = Koetter::step_coefficients,
            .step_transposed = Koetter::step_transposed,
            .eliminate_into = Decoding::eliminate_into,
            .scan_pencil = Decoding::scan_pencil};
}

template <class Isa>
constexpr TrellisKernels trellis_kernels_of{
    ViterbiRoutines<Isa>::quantise, ViterbiRoutines<Isa>::choose, BcjrRoutines<Isa>::sum_forward,
    BcjrRoutines<Isa>::sum_backward};

template <class Isa, std::size_t Planes>
constexpr LaneRowKernels make_lane_row_kernels() {
    using Decoding = LaneDecodingRoutines<Isa, Planes>;
    return {CircuitRoutines<Isa, Planes>::run, Decoding::mark_zeros, Decoding::solve,
            Decoding::error_fractions};
}

template <class Isa>
constexpr LaneKernels lane_kernels_of{
    PlaneRoutines<Isa>::load,
    PlaneRoutines<Isa>::store,
    PlaneRoutines<Isa>::unite,
    PlaneRoutines<Isa>::list_bits,
    {make_lane_row_kernels<Isa, 1>(), make_lane_row_kernels<Isa, 2>()},
    CircuitRoutines<Isa, 1>::runs_transforms};

template <class Isa>
constexpr KernelSet make_kernel_set() {
    using ByteLanes = BinaryLanes<Isa, std::uint8_t>;
    using WordLanes = BinaryLanes<Isa, std::uint16_t>;
    using Ntt = TransformRoutines<NttLanes<Isa>>;
    using Additive = AdditiveRoutines<Isa>;
    constexpr KernelTimings ns = Isa::timings;
    constexpr double scalar_multiply_add_ns = 0.9;
    return {.bytes = make_field_kernels<ByteLanes>(ns.byte_multiply_add),
            .words = make_field_kernels<WordLanes>(ns.word_multiply_add),
            .narrow_prime = make_field_kernels<NarrowPrimeLanes<Isa>>(ns.prime_multiply_add),
            .wide_prime = make_field_kernels<WidePrimeLanes<Isa>>(scalar_multiply_add_ns),
            .byte_maps = {Isa::ByteMap::size, Isa::ByteMap::encode, apply_map<ByteLanes>},
            .word_maps = {Isa::WordMap::size, Isa::WordMap::encode, apply_map<WordLanes>},
            .bits = BitRoutines<Isa>::kernels(),
            .ntt = {ns.ntt_layer, ns.ntt_product, Ntt::forward, Ntt::inverse, Ntt::sum_of_products},
            .additive_fft = {ns.additive_layer, ns.additive_product, Additive::forward,
                             Additive::inverse,
                             TransformRoutines<TowerLanes<Isa>>::sum_of_products},
            .walks = make_walk_kernel_set<Isa>(),
            .shuffles = make_shuffle_kernels<Isa>(),
            .trellis = &trellis_kernels_of<Isa>,
            .lanes = &lane_kernels_of<Isa>};
}

} // namespace rslist::detail
