#include "apps/common/failure.hpp"
#include "io/limits.hpp"
#include "words/npy_header.hpp"
#include "words/parsing_reader.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace rslist::apps {
namespace {

/// Records in one NumPy array, or in several end to end. An array in C order is streamed.
class NpyReader : public ParsingReader {
protected:
    /// A record has `values` elements.
    NpyReader(Input& input, std::size_t values) : input_{&input}, values_{values} {}

    [[nodiscard]] const NpyType& type() const noexcept { return array_.type; }

    /// The bytes from the record's element `i` on.
    [[nodiscard]] std::span<const char> element(std::size_t i) const {
        const std::size_t index = array_.fortran_order ? fortran_index(read_ + i) : i;
        return input_->window().subspan(index * type().bytes);
    }

    /// Where that element is, for a message.
    [[nodiscard]] std::string place(std::size_t i) const {
        return fmt::format("{}, element {}", input_->name(), read_ + i);
    }

private:
    /// Throws a Failure unless the array holds whole records. `axes` is its shape without the
    /// axes of size 1. The right number of values in the wrong shape, such as a transposed table,
    /// would decode to nothing and not say why.
    virtual void check(const NpyHeader& array, std::span<const std::uint64_t> axes) const = 0;
    virtual void deliver_record() = 0;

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
        std::vector<std::uint64_t> axes = array_.shape;
        std::erase(axes, 1);
        check(array_, axes);
        array_.shape = std::move(axes);
        array_.fortran_order = array_.fortran_order && array_.shape.size() > 1;
        if (array_.fortran_order && array_.elements > input_limits::soft_values) {
            fail("an array in Fortran order is limited to {} values, and this has {}; save "
                 "numpy.ascontiguousarray(array)",
                 input_limits::soft_values, array_.elements);
        }
    }

    void read_record() {
        if (!input_->require(bytes_needed())) {
            fail("{} is cut short: its npy header promises {}, but it has {}", input_->name(),
                 counted(array_.elements, "value"), read_ + input_->window().size() / type().bytes);
        }
        deliver_record();
        read_ += values_;
        if (!array_.fortran_order || read_ == array_.elements) {
            input_->consume(bytes_needed());
        }
    }

    /// In Fortran order every record is spread over the whole array.
    [[nodiscard]] std::size_t bytes_needed() const noexcept {
        return (array_.fortran_order ? array_.elements : values_) * array_.type.bytes;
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
    std::size_t values_;
    NpyHeader array_;        ///< Without its axes of size 1.
    std::uint64_t read_ = 0; ///< Elements of the array that have been delivered.
    std::size_t arrays_ = 0;
};

class SoftNpyReader final : public NpyReader {
public:
    SoftNpyReader(Input& input, const SoftShape& shape)
        : NpyReader{input, shape.values()}, shape_{shape} {}

private:
    void check(const NpyHeader& array, std::span<const std::uint64_t> axes) const override {
        const std::size_t rank = axes.size();
        const bool fits =
            rank <= 1 || axes.back() == shape_.values() ||
            (axes.back() == shape_.columns && (rank == 2 || axes[rank - 2] == shape_.rows));
        if (!fits || array.elements % shape_.values() != 0) {
            fail("the npy shape is ({0}), but {1}: it must be ({2}, {3}), (words, {2}, {3}), "
                 "(words, {4}) or flat",
                 fmt::join(array.shape, ", "), shape_.rule(), shape_.rows, shape_.columns,
                 shape_.values());
        }
        if (is_offset() && type().bytes > 1) {
            fail("the npy dtype u{} has no sign to tell 0 from 1", type().bytes);
        }
    }

    void deliver_record() override {
        const double offset = is_offset() ? 128 : 0;
        record_.resize(shape_.values());
        for (std::size_t i = 0; i < record_.size(); ++i) {
            record_[i] = type().value(element(i)) - offset;
        }
        deliver(record_);
    }

    [[nodiscard]] bool is_offset() const noexcept {
        return shape_.bitwise && type().kind == NpyType::Kind::unsigned_integer;
    }

    SoftShape shape_;
    std::vector<double> record_;
};

class SymbolNpyReader final : public NpyReader {
public:
    SymbolNpyReader(Input& input, SymbolShape shape)
        : NpyReader{input, shape.length}, shape_{std::move(shape)},
          record_(shape_.length * shape_.field.symbol_bytes()) {}

private:
    void check(const NpyHeader& array, std::span<const std::uint64_t> axes) const override {
        const std::size_t rank = axes.size();
        const bool fits = rank <= 1 || axes.back() == shape_.length || shape_.length == 1 ||
                          (axes.back() == shape_.block_size &&
                           axes[rank - 2] == shape_.length / shape_.block_size);
        if (!fits || array.elements % shape_.length != 0) {
            fail("the npy shape is ({0}), but a {1} has {2}: it must be ({1}s, {3}) or flat{4}",
                 fmt::join(array.shape, ", "), shape_.noun, counted(shape_.length, "symbol"),
                 shape_.length, advice());
        }
    }

    void deliver_record() override {
        const Field& field = shape_.field;
        // An int8 array holds signed bytes, which have the bits of the symbols.
        const bool is_bytes = type().bytes == 1 && field.size() == 256;
        for (std::size_t i = 0; i < shape_.length; ++i) {
            const auto symbol = is_bytes ? static_cast<unsigned char>(element(i).front())
                                         : type().whole_value(element(i));
            const bool fits = symbol && *symbol < field.size();
            if (!fits && !std::ranges::binary_search(shape_.always_erased, i / shape_.block_size)) {
                fail("{}: {} is outside {}, whose symbols run from 0 to {}{}", place(i),
                     symbol ? fmt::to_string(*symbol) : fmt::to_string(type().value(element(i))),
                     field.name(), field.size() - 1, advice());
            }
            set_symbol(as_symbols(record_, field), i, fits ? *symbol : 0);
        }
        deliver(record_);
    }

    [[nodiscard]] std::string_view advice() const noexcept {
        return shape_.erasable && type().kind == NpyType::Kind::real
                   ? "; an array of soft values needs --soft KIND"
                   : "";
    }

    SymbolShape shape_;
    std::vector<char> record_;
};

} // namespace

std::unique_ptr<RecordReader> npy_reader(Input& input, const SoftShape& shape) {
    return std::make_unique<SoftNpyReader>(input, shape);
}

std::unique_ptr<RecordReader> npy_reader(Input& input, const SymbolShape& shape) {
    return std::make_unique<SymbolNpyReader>(input, shape);
}

} // namespace rslist::apps
