#include <rslist/kernel.hpp>

namespace rslist {

std::string_view version() noexcept {
    return RSLIST_VERSION;
}

} // namespace rslist
