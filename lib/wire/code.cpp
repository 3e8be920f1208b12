#include "wire/layout.hpp"

#include <numeric>

namespace rslist {
namespace detail {
namespace {

std::shared_ptr<const CodeModel> sent_whole(CanonicalCode::Pointer code, bool dual_basis = false) {
    std::vector<Index> positions(code->shape().length / code->shape().block_size);
    std::iota(positions.begin(), positions.end(), 0);
    return std::make_shared<CodeModel>(
        std::move(code),
        Layout{.positions = positions, .origins = positions, .dual_basis = dual_basis});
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

bool Code::dual_basis() const noexcept {
    return model_->layout().dual_basis;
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

bool Code::starts_with_message(std::size_t depth) const noexcept {
    const detail::Layout& layout = model_->layout();
    bool starts = model_->canonical().is_systematic() &&
                  (depth == 1 || layout.message_order == MessageOrder::interleaved);
    for (std::size_t i = 0; starts && i < dimension(); ++i) {
        starts = layout.positions[i] == i && (layout.mask.empty() || layout.mask[i] == 0);
    }
    return starts;
}

} // namespace rslist
