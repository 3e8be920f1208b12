#include "coding/list_json.hpp"

#include <fmt/format.h>

#include <iterator>

namespace rslist::command {
namespace {

void append_candidate(std::string& output, const Candidate& candidate) {
    const auto end = std::back_inserter(output);
    fmt::format_to(end, R"({{"message":[{}],"codeword":[{}],"errors":{},"positions":[{}])",
                   fmt::join(candidate.message, ","), fmt::join(candidate.codeword, ","),
                   candidate.errors(), fmt::join(candidate.positions, ","));
    if (candidate.confidence) {
        fmt::format_to(end, R"(,"confidence":{},"accepted":{})", *candidate.confidence,
                       candidate.accepted);
    }
    output += '}';
}

} // namespace

void append_json(std::string& output, std::size_t index, std::optional<std::size_t> frame,
                 const CandidateList& list) {
    const auto end = std::back_inserter(output);
    fmt::format_to(end, R"({{"index":{},)", index);
    if (frame) {
        fmt::format_to(end, R"("frame":{},)", *frame);
    }
    const Result& result = list.result();
    fmt::format_to(end, R"("status":"{}","mode":"{}","radius":{},"candidates":[)",
                   name(result.status()), name(result.mode()), result.radius());
    for (std::size_t i = 0; i < list.size(); ++i) {
        output += i > 0 ? "," : "";
        append_candidate(output, list[i]);
    }
    output += "]}\n";
}

} // namespace rslist::command
