#include "buffers.hpp"
#include "interpreter.hpp"

#include <rslist/crc.hpp>
#include <rslist/error.hpp>

namespace rslist::python {
namespace {

/// Calls work(index, message) on each of `count` messages of one length.
template <class Work>
void for_each_message(const Buffer& messages, std::size_t count, const Work& work) {
    const std::span<std::uint8_t> bytes = messages.bytes();
    while_absent([&](Absence& absence) {
        for (std::size_t i = 0; i < count && !absence.should_stop(); ++i) {
            work(i, bytes.subspan(i * (bytes.size() / count), bytes.size() / count));
        }
    });
}

} // namespace

void bind_crcs(py::module_& module) {
    module.def("crc_size", [](const std::string& name) { return crc_size(crc_named(name)); });
    module.def("write_crcs", [](const std::string& name, py::handle messages, std::size_t count) {
        const Crc crc = crc_named(name);
        for_each_message(Buffer{messages, Buffer::Use::write}, count,
                         [&](std::size_t /*index*/, auto message) { write_crc(crc, message); });
    });
    module.def("check_crcs", [](const std::string& name, py::handle messages, py::handle answers) {
        const Crc crc = crc_named(name);
        const Buffer matches{answers, Buffer::Use::write};
        for_each_message(Buffer{messages}, matches.bytes().size(),
                         [&](std::size_t index, auto message) {
                             matches.bytes()[index] = crc_matches(crc, message) ? 1 : 0;
                         });
    });
}

} // namespace rslist::python
