#include "apps/common/failure.hpp"
#include "io/limits.hpp"
#include "words/npy_header.hpp"
#include "words/parsing_reader.hpp"

#include <fmt/format.h>

namespace rslist::apps {
namespace {

/// Soft values in one NumPy array, or in several end to end. An array in C order is streamed.
class NpyReader final : public ParsingReader {
public:
    NpyReader(Input& input, const SoftShape& shape) : input_{&input}, shape_{shape} {}

private:
    bool step() override {
        if (read_ < array_.elements) {
            read_record();
            return true;
        }
        if (!input_->require(1)) {
            return false;
        }
        within(
            fmt::format("{}{}", arrays_++ > 0 ? "what follows the array in " : "", input_->name()),
            [&] { start_array(); });
        return true;
    }

    bool ready() override {
        if (read_ == array_.elements) {
            return false;
        }
        input_->top_up(bytes_needed());
        return input_->window().size() >= bytes_needed();
    }

    void start_array() {
        array_ = read_npy_header(*input_);
        read_ = 0;
        check_shape();
        std::erase(array_.shape, 1);
        array_.fortran_order = array_.fortran_order && array_.shape.size() > 1;
        if (array_.fortran_order && array_.elements > input_limits::soft_values) {
            fail("an array in Fortran order is limited to {} values, and this has {}; save "
                 "numpy.ascontiguousarray(array)",
                 input_limits::soft_values, array_.elements);
        }
        if (shape_.bitwise && array_.type.kind == NpyType::Kind::unsigned_integer &&
            array_.type.bytes > 1) {
            fail("the npy dtype u{} has no sign to tell 0 from 1", array_.type.bytes);
        }
    }

    /// The right number of values in the wrong shape, such as a transposed table, would decode to
    /// nothing and not say why.
    void check_shape() const {
        std::vector<std::uint64_t> axes = array_.shape;
        std::erase(axes, 1);
        const std::size_t rank = axes.size();
        const bool fits =
            rank <= 1 || axes.back() == shape_.values() ||
            (axes.back() == shape_.columns && (rank == 2 || axes[rank - 2] == shape_.rows));
        if (!fits || array_.elements % shape_.values() != 0) {
            fail("the npy shape is ({0}), but {1}: it must be ({2}, {3}), (words, {2}, {3}), "
                 "(words, {4}) or flat",
                 fmt::join(array_.shape, ", "), shape_.rule(), shape_.rows, shape_.columns,
                 shape_.values());
        }
    }

    void read_record() {
        constexpr double u8_offset = 128;
        const NpyType& type = array_.type;
        if (!input_->require(bytes_needed())) {
            fail("{} is cut short: its npy header promises {} values, but it has {}",
                 input_->name(), array_.elements, read_ + input_->window().size() / type.bytes);
        }
        const double offset =
            shape_.bitwise && type.kind == NpyType::Kind::unsigned_integer ? u8_offset : 0;
        record_.resize(shape_.values());
        for (std::size_t i = 0; i < record_.size(); ++i) {
            const std::size_t index = array_.fortran_order ? fortran_index(read_ + i) : i;
            record_[i] = type.value(input_->window().subspan(index * type.bytes)) - offset;
        }
        deliver(record_);
        read_ += record_.size();
        if (!array_.fortran_order || read_ == array_.elements) {
            input_->consume(bytes_needed());
        }
    }

    /// In Fortran order every record is spread over the whole array.
    [[nodiscard]] std::size_t bytes_needed() const noexcept {
        return (array_.fortran_order ? array_.elements : shape_.values()) * array_.type.bytes;
    }

    /// Where Fortran order keeps the element that C order keeps at `index`.
    [[nodiscard]] std::size_t fortran_index(std::uint64_t index) const noexcept {
        std::size_t result = 0;
        for (std::size_t axis = array_.shape.size(); axis-- > 0;) {
            result = result * array_.shape[axis] + index % array_.shape[axis];
            index /= array_.shape[axis];
        }
        return result;
    }

    Input* input_;
    SoftShape shape_;
    NpyHeader array_;        ///< Without its axes of size 1.
    std::uint64_t read_ = 0; ///< Elements of the array that have been delivered.
    std::size_t arrays_ = 0;
    std::vector<double> record_;
};

} // namespace

std::unique_ptr<RecordReader> npy_reader(Input& input, const SoftShape& shape) {
    return std::make_unique<NpyReader>(input, shape);
}

} // namespace rslist::apps
