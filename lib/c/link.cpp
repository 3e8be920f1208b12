#include "c/arguments.hpp"
#include "c/boundary.hpp"
#include "c/last_frames.hpp"
#include "support/fail.hpp"

#include <rslist/link.h>
#include <rslist/receiver.hpp>

#include <algorithm>
#include <optional>

// NOLINTBEGIN(readability-identifier-naming): the C interface names them.
struct rslist_transmitter {
    rslist::Transmitter transmitter;
};

struct rslist_receiver {
    rslist::Receiver receiver;
    rslist_link link; ///< As it was given, or else the last likelier one.
    std::optional<rslist_code> likelier_code{};
    rslist::c::LastFrames last{};
    rslist_totals totals{};
};
// NOLINTEND(readability-identifier-naming)

namespace rslist::c {
namespace {

// The enumerators are converted by value.
static_assert(agree<RSLIST_INNER_CCSDS, InnerCode::ccsds> &&
              agree<RSLIST_INNER_CCSDS_UNINVERTED, InnerCode::ccsds_uninverted> &&
              agree<RSLIST_INNER_NASA_DSN, InnerCode::nasa_dsn> &&
              agree<RSLIST_INNER_NASA_DSN_UNINVERTED, InnerCode::nasa_dsn_uninverted>);
static_assert(agree<RSLIST_RATE_2_3, InnerRate::r2_3> && agree<RSLIST_RATE_3_4, InnerRate::r3_4> &&
              agree<RSLIST_RATE_5_6, InnerRate::r5_6> && agree<RSLIST_RATE_7_8, InnerRate::r7_8>);
static_assert(agree<RSLIST_RANDOMISER_CCSDS_17, Randomiser::ccsds_17> &&
              agree<RSLIST_RANDOMISER_NONE, Randomiser::none>);

rslist_link completed_link(const rslist_link* link) {
    return completed<rslist_link>(link, RSLIST_LINK_INIT, "link", "RSLIST_LINK_INIT");
}

Link link_of(const rslist_code* code, const rslist_link& link) {
    return {.code = required(code, "code")->code,
            .depth = link.depth,
            .inner = enumerator(link.inner, InnerCode::nasa_dsn_uninverted, "link->inner"),
            .rate = enumerator(link.rate, InnerRate::r7_8, "link->rate"),
            .differential = link.differential != 0,
            .marker = link.marker,
            .marker_bits = link.marker_bits,
            .randomiser = enumerator(link.randomiser, Randomiser::none, "link->randomiser"),
            .qpsk = link.qpsk != 0};
}

/// It claims no more than `size` bytes, so that a program built with that size may copy it.
rslist_link c_link_of(const Link& link, std::size_t size) noexcept {
    return {.size = std::min(size, sizeof(rslist_link)),
            .depth = link.depth,
            .marker = link.marker,
            .marker_bits = link.marker_bits,
            .inner = static_cast<int>(link.inner),
            .rate = static_cast<int>(link.rate),
            .randomiser = static_cast<int>(link.randomiser),
            .differential = link.differential ? 1 : 0,
            .qpsk = link.qpsk ? 1 : 0};
}

rslist_receiver make_receiver(const rslist_code* code, const rslist_link& given,
                              const rslist_options* options, std::size_t threads) {
    const Link link = link_of(code, given);
    const Settings settings = settings_of(options, link.code.field());
    if (settings.depth != 1 && settings.depth != link.depth) {
        detail::fail(ErrorKind::argument, "options->depth is ", settings.depth,
                     ", but link->depth is ", link.depth, "; a receiver takes it from the link");
    }
    return {.receiver = Receiver{link, settings.decoder, threads}, .link = given};
}

template <class Send>
rslist_status give_bits(rslist_transmitter* handle, const std::uint8_t** bits, std::size_t* count,
                        const Send& send) noexcept {
    return guarded([&] {
        required(bits, "bits");
        required(count, "count");
        const std::span<const std::uint8_t> sent =
            send(required(handle, "transmitter")->transmitter);
        *bits = sent.data();
        *count = sent.size();
    });
}

template <class Receive>
rslist_status keep_frames(rslist_receiver* handle, const Receive& receive) noexcept {
    return guarded([&] {
        Receiver& receiver = required(handle, "receiver")->receiver;
        handle->last = {};
        handle->last = LastFrames{receive(receiver)};
        handle->totals = {.values = receiver.values(),
                          .frames_found = receiver.frames_found(),
                          .frames_decoded = receiver.frames_decoded(),
                          .frames_rescued = receiver.frames_rescued()};
    });
}

} // namespace
} // namespace rslist::c

namespace c = rslist::c;

rslist_status rslist_transmitter_new(const rslist_code* code, const rslist_link* link,
                                     rslist_transmitter** transmitter) {
    return c::create(transmitter, [&] {
        return rslist::Transmitter{c::link_of(code, c::completed_link(link))};
    });
}

void rslist_transmitter_free(rslist_transmitter* transmitter) {
    delete transmitter;
}

size_t rslist_transmitter_message_length(const rslist_transmitter* transmitter) {
    return transmitter != nullptr ? transmitter->transmitter.message_length() : 0;
}

rslist_status rslist_transmitter_push(rslist_transmitter* transmitter, const uint8_t* messages,
                                      size_t length, const uint8_t** bits, size_t* count) {
    return c::give_bits(transmitter, bits, count, [&](rslist::Transmitter& sender) {
        return sender.push(c::array(messages, length, "messages"));
    });
}

rslist_status rslist_transmitter_flush(rslist_transmitter* transmitter, const uint8_t** bits,
                                       size_t* count) {
    return c::give_bits(transmitter, bits, count,
                        [](rslist::Transmitter& sender) { return sender.flush(); });
}

rslist_status rslist_receiver_new(const rslist_code* code, const rslist_link* link,
                                  const rslist_options* options, size_t threads,
                                  rslist_receiver** receiver) {
    return c::create(receiver, [&] {
        return c::make_receiver(code, c::completed_link(link), options, threads);
    });
}

void rslist_receiver_free(rslist_receiver* receiver) {
    delete receiver;
}

rslist_status rslist_receiver_push(rslist_receiver* receiver, const rslist_soft* values) {
    return c::keep_frames(receiver, [&](rslist::Receiver& stream) {
        return stream.push(c::soft_input_of(c::required(values, "values")));
    });
}

rslist_status rslist_receiver_flush(rslist_receiver* receiver) {
    return c::keep_frames(receiver, [](rslist::Receiver& stream) { return stream.flush(); });
}

const rslist_frame* rslist_receiver_frame(const rslist_receiver* receiver, size_t index) {
    return receiver != nullptr ? receiver->last.frame(index) : nullptr;
}

const rslist_totals* rslist_receiver_totals(const rslist_receiver* receiver) {
    return receiver != nullptr ? &receiver->totals : nullptr;
}

rslist_status rslist_receiver_likelier_link(rslist_receiver* receiver, const rslist_code** code,
                                            const rslist_link** link) {
    return c::guarded([&] {
        c::required(code, "code");
        c::required(link, "link");
        const auto likelier = c::required(receiver, "receiver")->receiver.likelier_link();
        *code = nullptr;
        *link = nullptr;
        if (!likelier) {
            return RSLIST_FAILED;
        }
        receiver->link = c::c_link_of(*likelier, receiver->link.size);
        *code = &receiver->likelier_code.emplace(rslist_code{likelier->code});
        *link = &receiver->link;
        return RSLIST_OK;
    });
}
