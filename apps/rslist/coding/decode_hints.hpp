// What may be wrong with the input of rslist decode, or with the flags that describe it.
#pragma once

#include "coding/decode_input.hpp"

namespace rslist::apps {

class DecodeHints {
public:
    /// `job` must outlive it.
    explicit DecodeHints(const DecodeJob& job);

    /// Looks at the soft values of the next records.
    void watch(const Batch& batch);
    /// What they showed, for the summary.
    [[nodiscard]] std::vector<std::string> findings() const;

    /// For a record that failed, as all before it did: the flag with which it would decode, if
    /// there is one. That is said once.
    [[nodiscard]] std::optional<std::string> second_opinion(const Batch& record);

private:
    /// Another way to read the input.
    struct Reading {
        Code code;
        Positive positive;
        std::string advice;
        std::optional<BatchCodec> codec{}; ///< Made when it is first needed.
    };

    [[nodiscard]] bool decodes(Reading& reading, const Batch& record) const;

    const DecodeJob* job_;
    std::vector<Reading> readings_;
    Signs signs_ = Signs::none;
    std::vector<char> sample_; ///< Soft values from some of the records.
};

} // namespace rslist::apps
