#include "codec/single_frame.hpp"

#include "support/symbol_io.hpp"

#include <algorithm>

namespace rslist::detail {
namespace {

std::string_view noun_of(const FrameMap& map) {
    return map.depth() == 1 ? "word" : "frame";
}

/// An output must also be wide enough for the field.
template <class Storage>
void require_symbols(const FrameMap& map, BasicSymbolSpan<Storage> symbols, std::size_t expected,
                     std::string_view what) {
    if (symbols.size() != expected && map.depth() > 1) {
        fail(ErrorKind::length, "the ", what, " has ", symbols.size(), " symbols, but must have ",
             expected, " at depth ", map.depth());
    }
    return !std::is_const_v<Storage>
               ? require_output(symbols, expected, map.model().shape().field, what)
               : require_length(symbols, expected, what);
}

template <class Storage>
void require_frame(const FrameMap& map, BasicSymbolSpan<Storage> frame, std::size_t missing) {
    require_symbols(map, frame, map.frame_length() - missing, noun_of(map));
}

void require_shape(const FrameMap& map, const Frames& frame) {
    const std::size_t places = map.places() - frame.missing;
    for (const std::size_t place : frame.erasures) {
        require_position(place, places, "erasure", noun_of(map));
    }
    if (frame.soft == nullptr) {
        return;
    }
    const std::size_t size = frame.soft->size();
    const std::uint64_t each = values_per_symbol(*frame.soft, map.model().shape());
    if (size % places != 0 || size / places != each) {
        fail(ErrorKind::length, "there are ", size, " soft values: there must be ", each,
             is_bitwise(frame.soft->kind()) ? " (one a bit)" : " (one a symbol)",
             " for each of the ", places, " positions");
    }
}

} // namespace

void decide_frame(const FrameMap& map, const SoftInput& soft, SymbolSpan frame,
                  std::size_t missing) {
    require_shape(map, {.soft = &soft, .missing = missing});
    require_frame(map, frame, missing);
    SoftFrame values;
    values.load(soft, std::vector<bool>(frame.size()));
    for (std::size_t i = 0; i < frame.size(); ++i) {
        require_symbol(values.decisions()[i], i, map.model().shape().field, noun_of(map));
    }
    write_symbols(values.decisions().data(), frame);
}

std::size_t SingleFrame::missing_from(ConstSymbolSpan frame) const {
    return coder_.missing_from(frame.size(), map().frame_length(), noun_of(map()));
}

void SingleFrame::encode(ConstSymbolSpan message, SymbolSpan frame) {
    const std::size_t missing =
        coder_.missing_from(message.size(), map().message_length(), "message");
    require_symbols(map(), message, map().message_length() - missing, "message");
    require_frame(map(), frame, missing);
    std::size_t next = 0;
    coder_.encode(message, frame, next, 1);
}

void SingleFrame::extract_message(ConstSymbolSpan frame, SymbolSpan message) {
    const std::size_t missing = missing_from(frame);
    require_frame(map(), frame, missing);
    require_symbols(map(), message, map().message_length() - missing, "message");
    std::size_t next = 0;
    coder_.extract_messages(frame, message, next, 1);
}

std::span<const Result> SingleFrame::check_and_decode(const SoftInput* soft, SymbolSpan frame,
                                                      Positions erasures) {
    const Frames input{frame, soft, erasures, 1, missing_from(frame)};
    require_frame(map(), frame, input.missing);
    require_shape(map(), input);
    std::size_t next = 0;
    coder_.decode(input, {results_.data(), frame}, next, 1);
    return results_;
}

std::vector<CandidateList> SingleFrame::list(Frames frame) {
    if (frame.soft == nullptr) {
        frame.missing = missing_from(frame.symbols);
        require_frame(map(), frame.symbols, frame.missing);
    } else {
        const std::uint64_t each = values_per_symbol(*frame.soft, map().model().shape());
        frame.missing = missing_from({nullptr, frame.soft->size() / each, 1});
    }
    require_shape(map(), frame);
    std::vector<CandidateList> lists(results_.size());
    coder_.list(frame, 0, lists.data());
    return lists;
}

void SingleFrame::sort_changed() noexcept {
    if (results_.size() > 1 || map().model().whole_word().route.runs.size() > 1) {
        std::ranges::sort(coder_.changed());
    }
}

} // namespace rslist::detail
