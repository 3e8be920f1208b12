#include "buffers.hpp"
#include "exclusive.hpp"

#include <rslist/receiver.hpp>

namespace rslist::python {
namespace {

/// A Receiver that keeps its frames until Python has them, as a signal may come in between.
struct Reception {
    Receiver receiver;
    std::vector<ReceivedFrame> frames{};
};

py::tuple row_of(const ReceivedFrame& frame) {
    return py::make_tuple(frame.offset(), static_cast<bool>(frame), bytearray_of(frame.message()),
                          bytearray_of(frame.words()),
                          std::vector(frame.errors().begin(), frame.errors().end()), frame.ebn0(),
                          frame.rescued(), frame.inverted());
}

template <class Step>
py::list receive(Exclusive<Reception>& shared, const Step& step) {
    shared.use([&](Reception& reception) {
        const std::vector<ReceivedFrame> found = step(reception.receiver);
        reception.frames.insert(reception.frames.end(), found.begin(), found.end());
    });
    if (PyErr_CheckSignals() != 0) {
        throw py::error_already_set{};
    }
    std::vector<ReceivedFrame> frames;
    shared.use([&](Reception& reception) { frames.swap(reception.frames); });
    py::list rows;
    for (const ReceivedFrame& frame : frames) {
        rows.append(row_of(frame));
    }
    return rows;
}

py::tuple totals_of(Exclusive<Reception>& shared) {
    std::array<std::uint64_t, 4> totals{};
    shared.use([&](const Reception& reception) {
        const Receiver& receiver = reception.receiver;
        totals = {receiver.values(), receiver.frames_found(), receiver.frames_decoded(),
                  receiver.frames_rescued()};
    });
    return py::make_tuple(totals[0], totals[1], totals[2], totals[3]);
}

py::object likelier_link_of(Exclusive<Reception>& shared) {
    std::optional<Link> link;
    shared.use([&](const Reception& reception) { link = reception.receiver.likelier_link(); });
    if (!link) {
        return py::none{};
    }
    return py::make_tuple(link->code.dual_basis(), name(link->inner), name(link->rate),
                          link->differential, name(link->randomiser));
}

template <class Step>
py::object transmit(Exclusive<Transmitter>& shared, const Step& step) {
    py::object bits;
    shared.use([&](Transmitter& transmitter) {
        const std::span<const std::uint8_t> sent = step(transmitter);
        const Presence presence;
        bits = bytearray_of(sent);
    });
    return bits;
}

void bind_transmitter(py::module_& module) {
    using Shared = Exclusive<Transmitter>;
    py::class_<Shared>(module, "Transmitter", py::module_local{})
        .def(py::init([](const Link& link) {
            return std::make_unique<Shared>(
                [=](const void* /*object*/) { return Transmitter{link}; }, 1);
        }))
        .def("push",
             [](Shared& shared, py::handle messages) {
                 const Buffer input{messages};
                 return transmit(shared, [&](Transmitter& one) { return one.push(input.bytes()); });
             })
        .def("flush", [](Shared& shared) {
            return transmit(shared, [](Transmitter& one) { return one.flush(); });
        });
}

void bind_receiver(py::module_& module) {
    using Shared = Exclusive<Reception>;
    py::class_<Shared>(module, "Receiver", py::module_local{})
        .def(py::init([](const Link& link, const DecoderOptions& given, py::handle accept,
                         std::size_t threads) {
            return std::make_unique<Shared>(
                [=, options = given](const void* object) mutable {
                    options.accept = accept_by(accept, object);
                    return Reception{Receiver{link, options, threads}};
                },
                threads);
        }))
        .def("push",
             [](Shared& shared, py::handle values) {
                 const Buffer buffer{values, Buffer::Use::read_typed};
                 const SoftInput input = buffer.soft(SoftKind::samples);
                 return receive(shared, [&](Receiver& one) { return one.push(input); });
             })
        .def("flush",
             [](Shared& shared) {
                 return receive(shared, [](Receiver& one) { return one.flush(); });
             })
        .def("totals", totals_of)
        .def("likelier_link", likelier_link_of);
}

void bind_link_decoder(py::module_& module) {
    using Shared = Exclusive<LinkDecoder>;
    py::class_<Shared>(module, "LinkDecoder", py::module_local{})
        .def(py::init([](const Link& link, const DecoderOptions& given, py::handle accept) {
            return std::make_unique<Shared>(
                [=, options = given](const void* object) mutable {
                    options.accept = accept_by(accept, object);
                    return LinkDecoder{link, options};
                },
                1);
        }))
        .def("decode", [](Shared& shared, py::handle values, bool positive_is_one) {
            const Buffer buffer{values, Buffer::Use::read_typed};
            const SoftInput input =
                buffer.soft(SoftKind::samples, positive_is_one ? Positive::one : Positive::zero);
            std::optional<ReceivedFrame> frame;
            shared.use([&](LinkDecoder& decoder) { frame = decoder.decode(input); });
            return row_of(*frame);
        });
}

} // namespace

void bind_links(py::module_& module) {
    bind_transmitter(module);
    bind_receiver(module);
    bind_link_decoder(module);
}

} // namespace rslist::python
