#include "words/parsing_reader.hpp"

#include "apps/common/failure.hpp"

namespace rslist::apps {

Batch ParsingReader::next(std::size_t bytes) {
    size_ = 0;
    bytes_.clear();
    annotations_.clear();
    const auto has_room = [&] { return bytes_.size() + size_ * sizeof(Annotation) < bytes; };
    try {
        bool more = !held_error_;
        while (more && (size_ == 0 || (has_room() && ready()))) {
            more = step();
        }
    } catch (const Failure&) {
        held_error_ = std::current_exception();
    }
    if (held_error_ && size_ == 0) {
        std::rethrow_exception(held_error_);
    }
    return {.size = size_, .bytes = bytes_, .annotations = annotations_};
}

} // namespace rslist::apps
