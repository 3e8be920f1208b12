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
void require_frame(const FrameMap& map, BasicSymbolSpan<Storage> frame) {
    require_symbols(map, frame, map.frame_length(), noun_of(map));
}

void require_shape(const FrameMap& map, const SoftInput* soft, Positions erasures) {
    const std::size_t places = map.places();
    for (const std::size_t place : erasures) {
        require_position(place, places, "erasure", noun_of(map));
    }
    if (soft == nullptr) {
        return;
    }
    const std::uint64_t each = values_per_symbol(*soft, map.model().shape());
    if (soft->size() % places != 0 || soft->size() / places != each) {
        fail(ErrorKind::length, "there are ", soft->size(), " soft values: there must be ", each,
             is_bitwise(soft->kind()) ? " (one a bit)" : " (one a symbol)", " for each of the ",
             places, " positions");
    }
}

} // namespace

void decide_frame(const FrameMap& map, const SoftInput& soft, SymbolSpan frame) {
    require_shape(map, &soft, {});
    require_frame(map, frame);
    SoftFrame values;
    values.load(soft, soft.size() / map.places(), std::vector<bool>(map.places()));
    write_symbols(values.decisions().data(), frame);
}

void SingleFrame::encode(ConstSymbolSpan message, SymbolSpan frame) {
    require_symbols(map(), message, map().message_length(), "message");
    require_frame(map(), frame);
    coder_.encode(message, frame);
}

void SingleFrame::extract_message(ConstSymbolSpan frame, SymbolSpan message) {
    require_frame(map(), frame);
    require_symbols(map(), message, map().message_length(), "message");
    coder_.extract_message(frame, message);
}

std::span<const Result> SingleFrame::decode(const SoftInput* soft, SymbolSpan frame,
                                            Positions erasures) {
    require_frame(map(), frame);
    require_shape(map(), soft, erasures);
    std::size_t next = 0;
    coder_.decode({frame, soft, erasures}, {results_.data(), frame}, next, 1);
    return results_;
}

std::vector<CandidateList> SingleFrame::list(const Frames& frame) {
    if (frame.soft == nullptr) {
        require_frame(map(), frame.symbols);
    }
    require_shape(map(), frame.soft, frame.erasures);
    std::vector<CandidateList> lists(results_.size());
    coder_.list(frame, 0, lists.data());
    return lists;
}

Positions SingleFrame::changed_positions() noexcept {
    if (results_.size() > 1 || !map().model().is_in_order()) {
        std::ranges::sort(coder_.changed());
    }
    return coder_.changed();
}

} // namespace rslist::detail
