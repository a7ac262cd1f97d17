#include "standins/standin.hpp"

namespace student {

const lab::StandIn goToStandIn{"goTo"};

ItemSet LRAutomatonBuilder::goTo(const ItemSet& items, const Symbol& symbol,
                                 const Grammar& grammar) const {
  return lab::freelyOrdered(slr::LRAutomatonBuilder::goTo(items, symbol, grammar));
}

}  // namespace student
