#include "apps/rslist/link/frame_writer.hpp"

#include "apps/common/json.hpp"

#include <cmath>

namespace rslist::apps {
namespace {

using FrameBytes = std::optional<std::vector<std::uint8_t>>;

/// What becomes of those `bytes` of a frame. Nothing if it is dropped.
FrameBytes kept_bytes(const ReceivedFrame& frame, std::span<const std::uint8_t> bytes,
                      OnFailure on_failure) {
    if (frame || on_failure == OnFailure::keep) {
        return std::vector(bytes.begin(), bytes.end());
    }
    return on_failure == OnFailure::zero ? FrameBytes{std::in_place, bytes.size()} : std::nullopt;
}

template <class Value>
Json json_or_null(const std::optional<Value>& value) {
    return value ? Json(*value) : Json{};
}

std::string frame_line(const ReceivedFrame& frame, const FrameWriter& writer) {
    constexpr std::size_t members = 8; // An ordered object copies its members when it grows.
    Json line = Json::object();
    line.get_ref<Json::object_t&>().reserve(members);
    line["offset"] = frame.offset();
    line["status"] = frame ? "decoded" : "failed";
    line["message"] = json_or_null(kept_bytes(frame, frame.message(), writer.on_failure));
    Json& errors = line["errors"] = Json::array();
    for (const std::optional<std::size_t>& count : frame.errors()) {
        errors.push_back(json_or_null(count));
    }
    line["ebn0"] = std::round(frame.ebn0() * 100) / 100;
    line["rescued"] = frame.rescued();
    line["inverted"] = frame.inverted();
    if (writer.written == Written::words) {
        line["words"] = json_or_null(kept_bytes(frame, frame.words(), writer.on_failure));
    }
    return json_line(line);
}

} // namespace

std::string FrameWriter::text_of(const ReceivedFrame& frame) const {
    if (json) {
        return frame_line(frame, *this);
    }
    const FrameBytes bytes =
        kept_bytes(frame, written == Written::words ? frame.words() : frame.message(), on_failure);
    if (!bytes) {
        return {};
    }
    return format == Format::bin ? std::string{bytes->begin(), bytes->end()}
                                 : symbol_lines(*bytes, bytes->size(), format, field);
}

} // namespace rslist::apps
