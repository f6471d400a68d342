"use client";

import "bincover/element";

export function BinCovering(props) {
  return <bin-covering {...props} />;
}
