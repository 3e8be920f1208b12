// Codes, and the steps that give them a layout.
#include "support/symbol_io.hpp"
#include "wire/layout.hpp"

#include <numeric>

namespace rslist {
namespace detail {
namespace {

std::vector<Index> positions_between(std::size_t first, std::size_t last) {
    std::vector<Index> positions(last - first);
    std::iota(positions.begin(), positions.end(), static_cast<Index>(first));
    return positions;
}

std::shared_ptr<const CodeModel> sent_whole(CanonicalCode::Pointer code, bool dual_basis = false) {
    const CodeShape& shape = code->shape();
    Layout layout{positions_between(0, shape.length / shape.block_size), dual_basis};
    return std::make_shared<CodeModel>(std::move(code), std::move(layout));
}

std::vector<bool> marked(Positions positions, std::size_t length, std::string_view what) {
    std::vector<bool> marks(length);
    for (const std::size_t position : positions) {
        require_position(position, length, what);
        marks[position] = true;
    }
    return marks;
}

/// The code whose data is 0 outside `kept`.
CanonicalCode::Pointer zero_outside(const CanonicalCode& code, std::span<const Index> kept) {
    const CodeShape& shape = code.shape();
    if (kept.size() < shape.length && !code.is_systematic()) {
        fail(ErrorKind::argument, "only a systematic code can be shortened or have zero positions");
    }
    if (kept.size() < shape.distance) {
        fail(ErrorKind::argument, "all ", shape.dimension,
             " data positions are zero: at least one must carry data");
    }
    return restricted(code, kept);
}

} // namespace
} // namespace detail

Code::Code(std::shared_ptr<const detail::CodeModel> model) noexcept : model_{std::move(model)} {}

Code Code::cyclic(const CyclicParameters& parameters) {
    return Code{detail::sent_whole(detail::canonical_code(parameters), parameters.dual_basis)};
}

Code Code::evaluation(const EvaluationParameters& parameters) {
    return Code{detail::sent_whole(detail::canonical_code(parameters))};
}

Code Code::folded(const FoldedParameters& parameters) {
    return Code{detail::sent_whole(detail::canonical_code(parameters))};
}

Code Code::parvaresh_vardy(const ParvareshVardyParameters& parameters) {
    return Code{detail::sent_whole(detail::canonical_code(parameters))};
}

Code Code::shortened(std::size_t length) const {
    using namespace detail;
    const std::size_t n = this->length();
    if (length == n) {
        return *this;
    }
    if (family() != Family::reed_solomon) {
        fail(ErrorKind::unsupported, "only a Reed-Solomon code can be shortened");
    }
    if (model_->layout().has_omissions) {
        fail(ErrorKind::argument, "shorten a code before giving it punctured or zero positions");
    }
    if (length < distance() || length > n) {
        fail(ErrorKind::argument, "the code cannot be shortened to n = ", length,
             ": n must be from ", distance(), " to ", n);
    }
    return Code{sent_whole(zero_outside(model_->canonical(), positions_between(n - length, n)),
                           model_->layout().dual_basis)};
}

Code Code::omitting(const Omissions& omissions) const {
    using namespace detail;
    if (omissions.punctured.empty() && omissions.zeros.empty()) {
        return *this;
    }
    if (family() != Family::reed_solomon) {
        fail(ErrorKind::unsupported,
             "only a Reed-Solomon code can have punctured or zero positions");
    }
    if (model_->layout().has_omissions) {
        fail(ErrorKind::argument, "the code already has punctured or zero positions");
    }
    const std::vector<bool> zero = marked(omissions.zeros, length(), "zero");
    const std::vector<bool> dropped = marked(omissions.punctured, length(), "punctured");
    Layout layout{
        .positions = {}, .dual_basis = model_->layout().dual_basis, .has_omissions = true};
    std::vector<Index> kept;
    for (Index position = 0; position < length(); ++position) {
        if (zero[position] && position >= dimension()) {
            fail(ErrorKind::argument, "zero position ", position,
                 " is parity: it must be a data position, below k = ", dimension());
        }
        if (zero[position] && dropped[position]) {
            fail(ErrorKind::argument, "position ", position, " cannot be both zero and punctured");
        }
        if (!zero[position] && !dropped[position]) {
            layout.positions.push_back(static_cast<Index>(kept.size()));
        }
        if (!zero[position]) {
            kept.push_back(position);
        }
    }
    if (const std::size_t punctured = kept.size() - layout.positions.size();
        punctured >= distance()) {
        fail(ErrorKind::argument, punctured,
             " positions are punctured: there can be at most n - k = ", distance() - 1);
    }
    return Code{
        std::make_shared<CodeModel>(zero_outside(model_->canonical(), kept), std::move(layout))};
}

Code Code::with_kernel(Kernel kernel) const {
    return kernel == field().kernel()
               ? *this
               : Code{std::make_shared<detail::CodeModel>(model_->canonical().with_kernel(kernel),
                                                          model_->layout())};
}

Family Code::family() const noexcept {
    return model_->shape().family;
}

const Field& Code::field() const noexcept {
    return model_->shape().field;
}

std::size_t Code::length() const noexcept {
    return model_->shape().length;
}

std::size_t Code::dimension() const noexcept {
    return model_->shape().dimension;
}

std::size_t Code::block_size() const noexcept {
    return model_->shape().block_size;
}

std::size_t Code::positions() const noexcept {
    return length() / block_size();
}

std::size_t Code::distance() const noexcept {
    return model_->shape().distance;
}

std::size_t Code::unique_radius() const noexcept {
    return (distance() - 1) / 2;
}

} // namespace rslist
