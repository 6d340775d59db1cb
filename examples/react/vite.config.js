import react from "@vitejs/plugin-react";
import deference from "deference/vite";

export default { plugins: [deference(), react()] };
