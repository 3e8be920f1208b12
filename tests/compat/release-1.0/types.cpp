// Puts the types of the interface into debug information, so that abidiff can compare two sets of
// headers without a build of the library. It is compiled, never run.
#include <rslist/fec.h>
#include <rslist/rslist.h>
#include <rslist/rslist.hpp>

#include <cstddef>

using namespace rslist;
using std::size_t;

// One function for each type, so that a report names the type.
#define TYPE(type)                                                                                 \
    extern "C" void type_##type(type* /*unused*/) {}
#define C_FUNCTION(function)                                                                       \
    extern "C" void type_##function(decltype(&function) /*unused*/) {}

TYPE(Accept)
TYPE(ApproximationProblem)
TYPE(BatchCodec)
TYPE(BatchOptions)
TYPE(Candidate)
TYPE(CandidateList)
TYPE(Code)
TYPE(ConstSymbolSpan)
TYPE(CyclicParameters)
TYPE(Decoder)
TYPE(Encoder)
TYPE(Error)
TYPE(ErrorKind)
TYPE(EvaluationParameters)
TYPE(Family)
TYPE(Field)
TYPE(FoldedParameters)
TYPE(FrameCodec)
TYPE(InterpolationProblem)
TYPE(Kernel)
TYPE(Llr)
TYPE(Mode)
TYPE(Omissions)
TYPE(ParvareshVardyParameters)
TYPE(Plan)
TYPE(Positions)
TYPE(Positive)
TYPE(Powers)
TYPE(Preset)
TYPE(Probabilities)
TYPE(Result)
TYPE(Samples)
TYPE(SoftValues)
TYPE(SoftWord)
TYPE(Solver)
TYPE(SolverOptions)
TYPE(StageTimes)
TYPE(Status)
TYPE(SymbolSpan)
TYPE(Term)
TYPE(rslist_mode)
TYPE(rslist_soft_format)
TYPE(rslist_soft_kind)
TYPE(rslist_solver)

// The stage lists the C functions of the release's headers here.
#ifdef C_FUNCTIONS
C_FUNCTIONS
#endif

// The two structs that may grow are compared member by member.
#pragma GCC diagnostic ignored "-Winvalid-offsetof"
#define MEMBER(type, member)                                                                       \
    extern "C" void member_##type##_##member(decltype(type::member)* /*unused*/,                   \
                                             char(* /*unused*/)[1 + offsetof(type, member)]) {}

MEMBER(DecoderOptions, radius)
MEMBER(DecoderOptions, mode)
MEMBER(DecoderOptions, solver)
MEMBER(DecoderOptions, accept)
MEMBER(DecoderOptions, lambda)
MEMBER(DecoderOptions, max_false_accept)
MEMBER(DecoderOptions, max_seconds)
MEMBER(DecoderOptions, max_memory)
MEMBER(DecoderOptions, seed)
MEMBER(DecoderOptions, time_stages)
MEMBER(rslist_options, size)
MEMBER(rslist_options, radius)
MEMBER(rslist_options, depth)
MEMBER(rslist_options, symbol_bytes)
MEMBER(rslist_options, mode)
MEMBER(rslist_options, solver)
MEMBER(rslist_options, accept)
MEMBER(rslist_options, accept_context)
MEMBER(rslist_options, lambda)
MEMBER(rslist_options, max_false_accept)
MEMBER(rslist_options, max_seconds)
MEMBER(rslist_options, max_memory)
MEMBER(rslist_options, seed)

static_assert(RSLIST_DUAL_BASIS == 1 && RSLIST_NONSYSTEMATIC == 2);

namespace {

// A C++ symbol spells out a function's parameters but not its result, so these do.
template <class Signature, class Class>
void method(Signature Class::* /*unused*/) {}
template <class Signature>
void function(Signature* /*unused*/) {}

template <class Codec>
void frame_signatures() {
    using Results = std::span<const Result>;
    using Lists = std::vector<CandidateList>;
    method<void(ConstSymbolSpan, SymbolSpan), Codec>(&Codec::encode);
    method<Results(SymbolSpan, Positions), Codec>(&Codec::decode);
    method<Results(const SoftWord&, SymbolSpan, Positions), Codec>(&Codec::decode);
    method<Lists(ConstSymbolSpan, Positions), Codec>(&Codec::list);
    method<Lists(const SoftWord&, Positions), Codec>(&Codec::list);
}

} // namespace

void signatures() {
    frame_signatures<FrameCodec>();
    frame_signatures<BatchCodec>();
    method<size_t() const, BatchCodec>(&BatchCodec::threads);
    method<size_t() const, FrameCodec>(&FrameCodec::depth);
    method<size_t() const, FrameCodec>(&FrameCodec::frame_length);
    method<size_t() const, FrameCodec>(&FrameCodec::message_length);
    method<size_t() const, Code>(&Code::length);
    method<size_t() const, Code>(&Code::dimension);
    method<size_t() const, Code>(&Code::block_size);
    method<size_t() const, Code>(&Code::positions);
    method<size_t() const, Code>(&Code::distance);
    method<size_t() const, Code>(&Code::unique_radius);
    method<size_t() const, Field>(&Field::symbol_bytes);
    method<void(ConstSymbolSpan, SymbolSpan), BatchCodec>(&BatchCodec::extract_messages);
    method<void(ConstSymbolSpan, SymbolSpan), FrameCodec>(&FrameCodec::extract_message);
    method<void(ConstSymbolSpan, SymbolSpan) const, Encoder>(&Encoder::encode);
    method<void(ConstSymbolSpan, SymbolSpan) const, Encoder>(&Encoder::extract_message);
    method<const Code&() const, FrameCodec>(&FrameCodec::code);
    method<const Code&() const, Decoder>(&Decoder::code);
    method<Positions(), FrameCodec>(&FrameCodec::changed_positions);
    method<void(const SoftWord&, SymbolSpan), FrameCodec>(&FrameCodec::hard_decisions);
    method<Result(SymbolSpan, Positions), Decoder>(&Decoder::decode);
    method<Result(const SoftWord&, SymbolSpan, Positions), Decoder>(&Decoder::decode);
    method<CandidateList(ConstSymbolSpan, Positions), Decoder>(&Decoder::list);
    method<CandidateList(const SoftWord&, Positions), Decoder>(&Decoder::list);
    method<Positions() const, Decoder>(&Decoder::changed_positions);
    method<const StageTimes&() const, Decoder>(&Decoder::stage_times);
    method<Code(size_t) const, Code>(&Code::shortened);
    method<Code(const Omissions&) const, Code>(&Code::omitting);
    method<Code(Kernel) const, Code>(&Code::with_kernel);
    method<Family() const, Code>(&Code::family);
    method<const Field&() const, Code>(&Code::field);
    method<Field(Kernel) const, Field>(&Field::with_kernel);
    method<unsigned() const, Field>(&Field::bits);
    method<std::string() const, Field>(&Field::name);
    function<Code(std::string_view)>(Code::named);
    function<Code(const CyclicParameters&)>(Code::cyclic);
    function<Code(const EvaluationParameters&)>(Code::evaluation);
    function<Code(const FoldedParameters&)>(Code::folded);
    function<Code(const ParvareshVardyParameters&)>(Code::parvaresh_vardy);
    function<Field(unsigned, std::optional<std::uint64_t>)>(Field::binary);
    function<Field(std::uint64_t)>(Field::prime);
    function<std::string_view(Kernel)>(name);
    function<std::string_view(Mode)>(name);
    function<std::string_view(Solver)>(name);
    function<std::string_view(Status)>(name);
    function<std::string_view()>(version);
    function<Kernel()>(default_kernel);
    function<std::vector<Kernel>()>(available_kernels);
    function<std::vector<Preset>()>(presets);
    function<void(const Code&, const SoftWord&, SymbolSpan)>(hard_decisions);
    function<Plan(const Code&, const DecoderOptions&, size_t)>(plan);
    function<size_t(const Code&, const DecoderOptions&, size_t)>(largest_radius);
    function<std::optional<std::vector<Term>>(const Field&, const InterpolationProblem&,
                                              const SolverOptions&)>(interpolate);
    function<std::optional<std::vector<Polynomial>>(const Field&, const ApproximationProblem&,
                                                    const SolverOptions&)>(approximate);
}
