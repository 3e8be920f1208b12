// Programs compiled against a release allocate, copy or index these types, so none may grow.
// A new fact comes from a method or a new type.
#include <rslist/link.h>
#include <rslist/rslist.h>
#include <rslist/rslist.hpp>

#if defined(__LP64__) && _GLIBCXX_USE_CXX11_ABI && !defined(_GLIBCXX_DEBUG)
namespace rslist {

static_assert(sizeof(Field) == 24 && sizeof(Code) == 16);
static_assert(sizeof(CyclicParameters) == 80 && sizeof(EvaluationParameters) == 88);
static_assert(sizeof(FoldedParameters) == 72 && sizeof(ParvareshVardyParameters) == 96);
static_assert(sizeof(Omissions) == 48 && sizeof(Preset) == 136);
static_assert(sizeof(Encoder) == 16 && sizeof(Decoder) == 8);
static_assert(sizeof(FrameCodec) == 8 && sizeof(BatchCodec) == 8);
static_assert(sizeof(BatchOptions) == 16 && sizeof(SymbolSpan) == 24);
static_assert(sizeof(SoftValues) == 24 && sizeof(SoftWord) == 40);
static_assert(sizeof(Result) == 40 && sizeof(Candidate) == 96);
static_assert(sizeof(CandidateList) == 64 && sizeof(Plan) == 64);
static_assert(sizeof(StageTimes) == 48 && sizeof(Error) == 24);
static_assert(sizeof(SolverOptions) == 32 && sizeof(InterpolationProblem) == 88);
static_assert(sizeof(ApproximationProblem) == 72 && sizeof(Term) == 48);
static_assert(sizeof(rslist_field) == 16 && sizeof(rslist_soft) == 32);
static_assert(sizeof(SoftInput) == 56 && sizeof(SoftStage) == 48 && sizeof(ThreadPool) == 8);
static_assert(std::variant_size_v<SoftWord> == 4 && std::variant_size_v<SoftValues::View> == 4);

// A later member must not hide in padding, where the size would not show it.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Winvalid-offsetof"
static_assert(offsetof(DecoderOptions, crc) + sizeof(Crc) == sizeof(DecoderOptions));
#pragma GCC diagnostic pop
static_assert(offsetof(rslist_options, reserved) + sizeof(int) == sizeof(rslist_options));
static_assert(offsetof(rslist_link, qpsk) + sizeof(int) == sizeof(rslist_link));

} // namespace rslist
#endif
