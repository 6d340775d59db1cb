/// <reference types="vite/client" />

declare module "bundle:*" {
  const text: string;
  export default text;
}
