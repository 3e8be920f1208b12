#include "c/boundary.hpp"

#include "support/fail.hpp"

#include <rslist/kernel.hpp>

#include <array>
#include <new>
#include <string_view>

namespace rslist::c {
namespace {

/// Of a fixed size, so that running out of memory can be reported too.
thread_local std::array<char, 1024> last_error{};

rslist_status report(rslist_status status, std::string_view message) noexcept {
    last_error[message.copy(last_error.data(), last_error.size() - 1)] = '\0';
    return status;
}

rslist_status status_of(ErrorKind kind) noexcept {
    switch (kind) {
    case ErrorKind::argument:
        return RSLIST_ERROR_ARGUMENT;
    case ErrorKind::length:
        return RSLIST_ERROR_LENGTH;
    case ErrorKind::value:
        return RSLIST_ERROR_VALUE;
    case ErrorKind::limit:
        return RSLIST_ERROR_LIMIT;
    case ErrorKind::unsupported:
        return RSLIST_ERROR_UNSUPPORTED;
    }
    return RSLIST_ERROR_INTERNAL;
}

} // namespace

rslist_status status_of_exception() noexcept {
    try {
        throw;
    } catch (const Error& error) {
        return report(status_of(error.kind()), error.what());
    } catch (const std::bad_alloc&) {
        return report(RSLIST_ERROR_MEMORY, rslist_status_text(RSLIST_ERROR_MEMORY));
    } catch (const std::exception& error) {
        return report(RSLIST_ERROR_INTERNAL, error.what());
    } catch (...) {
        return report(RSLIST_ERROR_INTERNAL, rslist_status_text(RSLIST_ERROR_INTERNAL));
    }
}

void refuse_null(const char* name) {
    detail::fail(ErrorKind::argument, name, " must not be NULL");
}

} // namespace rslist::c

const char* rslist_status_text(int status) {
    switch (status) {
    case RSLIST_OK:
        return "success";
    case RSLIST_FAILED:
        return "a word could not be decoded";
    case RSLIST_AMBIGUOUS:
        return "a word has tied candidates";
    case RSLIST_ERROR_ARGUMENT:
        return "a parameter breaks a rule";
    case RSLIST_ERROR_LENGTH:
        return "a buffer has the wrong length";
    case RSLIST_ERROR_VALUE:
        return "a symbol or soft value is out of range";
    case RSLIST_ERROR_LIMIT:
        return "the job passes a limit";
    case RSLIST_ERROR_UNSUPPORTED:
        return "the mode, solver or kernel cannot do this job";
    case RSLIST_ERROR_MEMORY:
        return "out of memory";
    case RSLIST_ERROR_INTERNAL:
        return "an unexpected exception";
    default:
        return "unknown status";
    }
}

const char* rslist_last_error() {
    return rslist::c::last_error.data();
}

const char* rslist_version() {
    return rslist::version().data();
}
