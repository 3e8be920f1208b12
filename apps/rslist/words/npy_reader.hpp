#pragma once

#include "words/npy_header.hpp"
#include "words/parsing_reader.hpp"

namespace rslist::command {

/// Soft values in one NumPy array, or in several end to end. An array in C order is streamed.
class NpyReader final : public ParsingReader {
public:
    NpyReader(Input& input, const SoftShape& shape);

private:
    bool step() override;
    bool ready() override;

    void start_array();
    void check_shape() const;
    void read_record();
    [[nodiscard]] std::size_t bytes_needed() const noexcept;
    [[nodiscard]] std::size_t fortran_index(std::uint64_t index) const noexcept;

    Input* input_;
    SoftShape shape_;
    NpyHeader array_;        ///< Without its axes of size 1.
    std::uint64_t read_ = 0; ///< Elements of the array that have been delivered.
    std::size_t arrays_ = 0;
    std::vector<double> record_;
};

} // namespace rslist::command
