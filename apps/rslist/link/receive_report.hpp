#pragma once

#include "apps/rslist/link/channel_reader.hpp"
#include "cli/arguments.hpp"

#include <rslist/receiver.hpp>

#include <cstdint>
#include <optional>
#include <string>

namespace rslist::apps {

/// What rslist receive says on standard error.
class ReceiveReport {
public:
    /// `receiver` must outlive it.
    ReceiveReport(const Arguments& arguments, const Link& link, const Receiver& receiver);

    /// Takes note of a frame.
    void add(const ReceivedFrame& frame);
    /// The position, the counts, and the Eb/N0 of the last frame.
    [[nodiscard]] std::string live_line() const;
    /// For a stream that may never end: now and then, while nothing decodes, looks for flags that
    /// would, and names them once.
    void advise_early();
    /// Says what to check if nothing decoded, and then the summary.
    void finish(const ChannelReader& reader) const;

private:
    /// A running mean.
    struct Mean {
        double sum = 0;
        double count = 0;
    };

    void say_what_to_check(const ChannelReader& reader) const;
    [[nodiscard]] std::optional<std::string> likelier_flags() const;

    Link link_;
    const Receiver* receiver_;
    std::optional<std::string> other_basis_;
    bool quiet_;
    bool has_crc_;
    std::optional<double> last_ebn0_;
    Mean decoded_ebn0_;
    Mean failed_ebn0_;
    std::uint64_t next_advice_ = std::uint64_t{1} << 17U; ///< A count of values.
};

} // namespace rslist::apps
