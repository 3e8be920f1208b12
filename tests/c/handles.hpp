#pragma once

#include <rslist/rslist.h>

#include <string_view>

namespace rslist::testing {

/// A handle of the C interface, freed at the end of its scope.
template <class Handle, void (*Free)(Handle*)>
class Owned {
public:
    Owned() = default;
    Owned(const Owned&) = delete;
    Owned& operator=(const Owned&) = delete;
    ~Owned() { Free(handle_); }

    operator Handle*() const { return handle_; }

    /// Where a call writes the next handle.
    Handle** out() {
        Free(handle_);
        return &handle_;
    }

private:
    Handle* handle_ = nullptr;
};

using OwnedCode = Owned<rslist_code, rslist_code_free>;
using OwnedCodec = Owned<rslist_codec, rslist_codec_free>;

/// Whether a call gave the `expected` error, with `text` in its message.
inline bool reports(rslist_status status, rslist_status expected, std::string_view text) {
    return status == expected &&
           std::string_view{rslist_last_error()}.find(text) != std::string_view::npos;
}

} // namespace rslist::testing
