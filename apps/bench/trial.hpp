#pragma once

#include "row.hpp"

#include <rslist/decoder.hpp>

#include <cstdint>
#include <memory>

namespace rslist::apps::bench {

/// A job that decodes new random words, each with exactly `errors` wrong positions, and checks
/// that the sent ones come back. Copies share one decoder.
class Trial {
public:
    enum class Call { decode, list };

    Trial(const Code& code, const DecoderOptions& options, std::size_t errors, std::uint64_t seed,
          Call call = Call::decode);

    void operator()(std::size_t count, JobTimer& timer) const;

    /// `row` with the plan and, if the options time them, the stages of the words so far.
    [[nodiscard]] Row explained(Row row) const;

private:
    struct State;
    std::shared_ptr<State> state_;
};

} // namespace rslist::apps::bench
