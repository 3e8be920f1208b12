#include <rslist/options.hpp>
#include <rslist/result.hpp>
#include <rslist/soft.hpp>

namespace rslist {

std::string_view name(Mode mode) noexcept {
    switch (mode) {
    case Mode::automatic:
        return "auto";
    case Mode::unique:
        return "unique";
    case Mode::gs:
        return "gs";
    case Mode::wu:
        return "wu";
    case Mode::search:
        return "search";
    case Mode::kv:
        return "kv";
    case Mode::folded:
        return "folded";
    case Mode::parvaresh_vardy:
        return "parvaresh-vardy";
    case Mode::osd:
        return "osd";
    }
    return "unknown";
}

std::string_view name(SoftKind kind) noexcept {
    switch (kind) {
    case SoftKind::llr:
        return "llr";
    case SoftKind::samples:
        return "samples";
    case SoftKind::probabilities:
        return "probabilities";
    case SoftKind::powers:
        return "powers";
    case SoftKind::reliabilities:
        return "reliabilities";
    }
    return "unknown";
}

std::string_view name(Status status) noexcept {
    switch (status) {
    case Status::decoded:
        return "decoded";
    case Status::ambiguous:
        return "ambiguous";
    case Status::failed:
        return "failed";
    }
    return "unknown";
}

} // namespace rslist
