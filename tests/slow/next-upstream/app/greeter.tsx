"use client";

import { useState } from "react";

export function Greeter({ greet }) {
  const [text, setText] = useState("Greet");
  return <button onClick={() => greet().then(setText)}>{text}</button>;
}
